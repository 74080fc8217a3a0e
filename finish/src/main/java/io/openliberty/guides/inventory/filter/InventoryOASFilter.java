package io.openliberty.guides.inventory.filter;

import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.info.Info;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.servers.Server;

public class InventoryOASFilter implements OASFilter {

  private static final String FALLBACK = "The outcome of the request.";

  /** Sees every response, shared ones too, but not its status. */
  @Override
  public APIResponse filterAPIResponse(APIResponse response) {
    String text = response.getDescription();
    boolean missing = text == null || text.isBlank() || text.equals("Missing description");
    // A reference takes its description from the response that it points to.
    if (missing && response.getRef() == null) {
      response.setDescription(FALLBACK);
    }
    return response;
  }

  /** Runs after the operation's responses, and can do better, because it knows each status. */
  @Override
  public Operation filterOperation(Operation operation) {
    if (operation.getResponses() != null) {
      for (Status status : Status.values()) {
        APIResponse response = operation.getResponses().getAPIResponse("" + status.getStatusCode());
        if (response != null && FALLBACK.equals(response.getDescription())) {
          response.setDescription(status.getReasonPhrase());
        }
      }
    }
    return operation;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.setInfo(info());
    document.setServers(List.of(thisMachine()));
  }

  private static Server thisMachine() {
    // A filter is not a CDI bean, so it asks for a setting instead of having it injected.
    String port = ConfigProvider.getConfig().getValue("http.port", String.class);
    return OASFactory.createServer()
        .url("http://localhost:{port}")
        .description("This machine")
        .addVariable(
            "port",
            OASFactory.createServerVariable().defaultValue(port).description("The HTTP port."));
  }

  private static Info info() {
    return OASFactory.createInfo()
        .title("Inventory App")
        .version("1.0.0")
        .description("Records which JVM each host runs.")
        .license(
            OASFactory.createLicense()
                .name("Eclipse Public License - v 1.0")
                .url("https://www.eclipse.org/legal/epl-v10.html"));
  }
}
