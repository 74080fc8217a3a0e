package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.ReturnedResponses;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.util.Optional;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "missing-schema",
    level = Level.HINT,
    summary = "No schema describes the JSON that a method returns.",
    explanation = "Liberty cannot see into a Response or a String.",
    recipe = "recipes/responses.adoc#response-methods")
final class MissingSchema extends OperationRule {

  static final String FIX =
      "Give the success an @APIResponse with content = @Content(mediaType = \"application/json\", schema = @Schema(implementation = X.class)). For a list, write X[].class";

  @Override
  void check(Operation operation, Endpoint endpoint) {
    if (endpoint.mediaTypes("Produces").stream().noneMatch(Json::isJson)
        || operation.httpMethod().equals("HEAD")) {
      return;
    }
    for (ReturnedResponses.Returned returned : context.returned(endpoint).all()) {
      boolean text = returned.content() == ReturnedResponses.Content.JSON;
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
            .about(Topics.missingSchema(endpoint.method()), Topics.textBody(operation))
            .suppresses(Topics.missingSchema(endpoint.method()));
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
    Optional<Node> response = operation.response(status).map(document::follow).filter(Node::exists);
    return response.isPresent()
        && response.get().get("content").children().stream()
            .map(media -> media.get("schema"))
            .allMatch(
                it ->
                    it.keys().isEmpty()
                        || (text && it.keys().size() == 1 && it.text("type").equals("string")));
  }
}
