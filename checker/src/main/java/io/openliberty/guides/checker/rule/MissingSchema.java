package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.ReturnedResponses;
import io.openliberty.guides.checker.code.TracedValue;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Operation;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "missing-schema",
    level = Level.HINT,
    summary = "No schema describes the JSON that a method returns.",
    explanation = "Liberty cannot see into a Response or a String.",
    recipe = "recipes/responses.adoc#response-methods")
final class MissingSchema extends OperationRule {

  private static final String STRING = "{\"type\":\"string\"}";
  static final String FIX =
      "Give the success an @APIResponse with content = @Content(mediaType = \"application/json\", schema = @Schema(implementation = X.class)). For a list, write X[].class";

  @Override
  void check(Operation operation, Endpoint endpoint) {
    if (endpoint.mediaTypes("Produces").stream().noneMatch(Json::isJson)
        || operation.httpMethod().equals("HEAD")) {
      return;
    }
    for (ReturnedResponses.Returned returned : context.returned(endpoint).all()) {
      boolean text = returned.value() == TracedValue.Simple.JSON_TEXT;
      boolean json =
          text
              || (endpoint.returnsResponse() && returned.entity().filter(this::isJson).isPresent());
      if (json && returned.status() < 300 && isUndescribed(operation, returned.status(), text)) {
        String what =
            text
                ? "JSON that it writes itself"
                : "a " + JsonTypes.display(returned.entity().orElseThrow()) + " as JSON";
        report(endpoint.method())
            .cause("%s sends %s, and no schema of %s describes it.", endpoint, what, operation)
            .fix(FIX)
            .about(Topics.missingSchema(operation), Topics.textBody(operation))
            .suppresses(Topics.missingSchema(operation));
        return;
      }
    }
  }

  private boolean isJson(Type entity) {
    return bodies.isBound(entity)
        || entity.name().toString().matches("\\w+\\.json\\.Json(Object|Array)");
  }

  /** Liberty describes a String result as a string, whatever it holds. */
  private boolean isUndescribed(Operation operation, int status, boolean text) {
    return operation.response(status).filter(it -> document.follow(it).exists()).isPresent()
        && document.content(operation, status).stream()
            .map(media -> media.get("schema").json())
            .allMatch(it -> it.isEmpty() || (text && it.toString().equals(STRING)));
  }
}
