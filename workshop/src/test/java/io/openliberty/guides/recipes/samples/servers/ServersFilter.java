package io.openliberty.guides.recipes.samples.servers;

import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Replaces the servers that the annotations list, and is in turn overridden by the settings. */
public class ServersFilter implements OASFilter {
  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.setServers(List.of(OASFactory.createServer().url("https://filter.example.com")));
    document.addExtension("x-filtered", true);
  }
}
