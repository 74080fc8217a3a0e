package io.openliberty.guides.recipes.samples.basic;

import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** An application has one filter, so the recipes share this one, with a method each. */
public class SamplesFilter implements OASFilter {
  private static final String PLACEHOLDER = "X-Paginated";
  private static final List<String> HEADERS = List.of("X-Length", "X-Offset", "X-Limit");

  private final Config config = ConfigProvider.getConfig();

  @Override
  public APIResponse filterAPIResponse(APIResponse response) {
    expandPlaceholder(response);
    describe(response);
    return response;
  }

  @Override
  public Operation filterOperation(Operation operation) {
    addErrors(operation);
    return forAudience(operation);
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    if (document.getInfo() == null) {
      document.setInfo(OASFactory.createInfo().title("Library"));
    }
    document.getInfo().setVersion(config.getValue("api.version", String.class));
  }

  private static void expandPlaceholder(APIResponse response) {
    if (response.getHeaders() != null && response.getHeaders().containsKey(PLACEHOLDER)) {
      response.removeHeader(PLACEHOLDER);
      HEADERS.forEach(name -> response.addHeader(name, OASFactory.createHeader().ref(name)));
    }
  }

  private static void describe(APIResponse response) {
    if (response.getRef() == null && response.getDescription() == null) {
      response.setDescription("See the status code.");
    }
  }

  private static void addErrors(Operation operation) {
    if (operation.getRequestBody() != null && operation.getResponses() != null) {
      operation
          .getResponses()
          .addAPIResponse("415", OASFactory.createAPIResponse().ref("WrongType"));
    }
  }

  private Operation forAudience(Operation operation) {
    if (!"staff".equals(operation.getExtension("x-audience"))) {
      return operation;
    }
    boolean isPublic = config.getOptionalValue("docs.public", Boolean.class).orElse(false);
    return isPublic ? null : operation.summary("For staff only");
  }
}
