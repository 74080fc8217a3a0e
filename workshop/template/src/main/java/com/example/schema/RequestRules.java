package com.example.schema;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Makes the served document the judge of request bodies, and adds the refusals to it. */
public final class RequestRules {

  private final List<BodySchema> bodies = new ArrayList<>();
  private final Components components;
  private final JsonSchemas schemas;

  private RequestRules(Components components) {
    this.components = components;
    schemas = new JsonSchemas(requireNonNullElse(components.getSchemas(), Map.of()));
  }

  public static void enforce(OpenAPI document) {
    if (document.getPaths() != null && document.getComponents() != null) {
      RequestRules rules = new RequestRules(document.getComponents());
      document.getPaths().getPathItems().forEach(rules::take);
      BodySchema.all = rules.bodies;
    }
  }

  private void take(String path, PathItem item) {
    item.getOperations()
        .forEach(
            (method, operation) -> {
              if (takeJsonBodies(method.name(), path, operation.getRequestBody())) {
                add(operation, "400", createAPIResponse().ref("Invalid"));
                add(operation, "413", tooLarge());
                add(operation, "415", createAPIResponse().ref("NotJson"));
              } else if (Stream.of(item.getParameters(), operation.getParameters())
                  .filter(Objects::nonNull)
                  .flatMap(List::stream)
                  .anyMatch(RequestRules::canBeBad)) {
                add(operation, "400", createAPIResponse().ref("Invalid"));
              }
            });
  }

  private boolean takeJsonBodies(String method, String path, RequestBody body) {
    if (body != null && body.getRef() != null && components.getRequestBodies() != null) {
      body = components.getRequestBodies().get(body.getRef().replaceFirst(".*/", ""));
    }
    if (body == null || body.getContent() == null) {
      return false;
    }
    int before = bodies.size();
    boolean required = !Boolean.FALSE.equals(body.getRequired());
    for (var media : body.getContent().getMediaTypes().entrySet()) {
      String type = media.getKey().split(";")[0];
      Schema schema = media.getValue().getSchema();
      if ((type.endsWith("json") || type.equals("*/*")) && schema != null) {
        bodies.add(new BodySchema(method, path, type, required, schemas.compile(schema)));
      }
    }
    return bodies.size() > before;
  }

  /** A path that cannot be converted is a 404, and an optional plain string takes any text. */
  private static boolean canBeBad(Parameter parameter) {
    Schema schema = requireNonNullElse(parameter.getSchema(), OASFactory.createSchema());
    Set<String> rules = schema.getAll().keySet();
    if (parameter.getIn() == Parameter.In.PATH) {
      return rules.stream().anyMatch(rule -> rule.matches("(?i).*(min|max).*"));
    }
    return Boolean.TRUE.equals(parameter.getRequired())
        || !List.of(Schema.SchemaType.STRING).equals(schema.getType())
        || !List.of("type", "default", "examples").containsAll(rules);
  }

  private static APIResponse tooLarge() {
    var error = OASFactory.createMediaType().schema(OASFactory.createSchema().ref("ErrorMessage"));
    return createAPIResponse()
        .description(BodySchema.TOO_LARGE)
        .content(OASFactory.createContent().addMediaType("application/json", error));
  }

  private static void add(Operation operation, String status, APIResponse response) {
    if (operation.getResponses() != null && !operation.getResponses().hasAPIResponse(status)) {
      operation.getResponses().addAPIResponse(status, response);
    }
  }
}
