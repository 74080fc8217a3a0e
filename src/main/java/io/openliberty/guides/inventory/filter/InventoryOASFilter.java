package io.openliberty.guides.inventory.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.servers.Server;

/**
 * Completes the document, whether it came from the annotations or from the static file.
 *
 * <p>Any part of the model may be null, because an annotation's default means "not set". The static
 * file has been through this filter before, so a second pass must change nothing.
 */
public class InventoryOASFilter implements OASFilter {
  private final Config config;

  public InventoryOASFilter() {
    this(ConfigProvider.getConfig());
  }

  InventoryOASFilter(Config config) {
    this.config = config;
  }

  @Override
  public APIResponse filterAPIResponse(APIResponse response) {
    PagingHeaders.expandMarker(response);
    return response;
  }

  /** Descriptions are added here, since {@code filterAPIResponse} is not told the status. */
  @Override
  public Operation filterOperation(Operation operation) {
    if (operation.getResponses() != null) {
      ResponseDescriptions.fillIn(operation.getResponses().getAPIResponses());
    }
    return operation;
  }

  /** Called last, once every part has been filtered. */
  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.setInfo(ProjectInfo.read().version(setting("inventory.version").orElse("unknown")));
    document.setServers(servers());
    if (document.getComponents() != null) {
      ResponseDescriptions.fillIn(document.getComponents().getResponses());
    }
    ErrorResponses.addTo(document);
  }

  private List<Server> servers() {
    List<Server> servers = new ArrayList<>();
    setting("inventory.public.url")
        .map(url -> url.replaceFirst("/+$", ""))
        .ifPresent(
            url ->
                servers.add(OASFactory.createServer().url(url).description("The public address.")));
    servers.add(
        OASFactory.createServer()
            .url("http://localhost:{port}")
            .description("This machine.")
            .addVariable(
                "port",
                OASFactory.createServerVariable()
                    .defaultValue(setting("http.port").orElse("9080"))
                    .description("The server's HTTP port.")));
    return servers;
  }

  private Optional<String> setting(String name) {
    return config
        .getOptionalValue(name, String.class)
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }
}
