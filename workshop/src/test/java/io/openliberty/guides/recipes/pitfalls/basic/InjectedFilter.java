package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Expects an injection that never happens. */
@ApplicationScoped
public class InjectedFilter implements OASFilter {
  @Inject
  @ConfigProperty(name = "team", defaultValue = "the library")
  String team;

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.setInfo(OASFactory.createInfo().title("Run by " + team).version("1"));
  }
}
