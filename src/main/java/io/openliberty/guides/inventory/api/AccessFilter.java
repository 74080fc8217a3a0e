package io.openliberty.guides.inventory.api;

import io.openliberty.guides.inventory.Settings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Provider;
import org.eclipse.microprofile.config.ConfigProvider;

/** Guards every path but one, before routing, so that a new route is protected from the start. */
@Provider
@PreMatching
public class AccessFilter implements ContainerRequestFilter {
  private static final String OPEN_PATH = "/properties";

  private final Settings settings = new Settings(ConfigProvider.getConfig());
  private final AccessPolicy policy = new AccessPolicy(settings.token(), settings.allowedOrigins());

  @Context HttpServletRequest caller;

  @Override
  public void filter(ContainerRequestContext request) {
    if (!request.getUriInfo().getPath().equals(OPEN_PATH)) {
      policy.check(caller.getRemoteAddr(), request.getHeaders());
    }
  }
}
