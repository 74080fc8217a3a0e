package io.openliberty.guides.inventory.filter;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

public class InventoryOASFilter implements OASFilter {

  private static final Map<String, String> DESCRIPTIONS =
      Map.of("200", "OK", "400", "Bad Request", "404", "Not Found");

  /** Liberty calls this for each operation. */
  @Override
  public Operation filterOperation(Operation operation) {
    if (operation.getResponses() != null) {
      operation.getResponses().getAPIResponses().forEach(this::describeIfMissing);
    }
    return operation;
  }

  private void describeIfMissing(String status, APIResponse response) {
    // A response with a $ref takes its description from the one that it refers to.
    if (response.getDescription() == null && response.getRef() == null) {
      response.setDescription(DESCRIPTIONS.getOrDefault(status, "Status " + status));
    }
  }

  /** Liberty calls this once, with the whole document. */
  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.setInfo(
        OASFactory.createInfo()
            .title("Inventory App")
            .version("1.0.0")
            .description("Records which JVM each host runs.")
            .license(
                OASFactory.createLicense()
                    .name("Eclipse Public License - v 1.0")
                    .url("https://www.eclipse.org/legal/epl-v10.html")));

    // A filter is not a CDI bean, so it asks for a setting instead of having it injected.
    String port = ConfigProvider.getConfig().getValue("http.port", String.class);
    String url = "http://localhost:" + port;
    document.setServers(List.of(OASFactory.createServer().url(url).description("This machine")));
  }
}
