package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;

@RuleInfo(
    name = "undocumented-status",
    level = Level.HINT,
    otherLevelIf = "a real request succeeds with it",
    summary = "A method builds a Response with an undocumented status below 500.",
    explanation = "Liberty doesn't read method bodies.",
    recipe = "recipes/responses.adoc#response-methods")
final class UndocumentedStatus extends OperationRule {

  @Override
  void check(Operation operation, Endpoint endpoint) {
    // Clients expect these without being told.
    List<Integer> implied =
        document.requiresAuthentication(operation) ? List.of(304, 401, 403) : List.of(304);
    for (int status : context.returned(endpoint).statuses()) {
      if (endpoint.returnsResponse()
          && status < 500
          && !implied.contains(status)
          && operation.response(status).isEmpty()) {
        report(endpoint.method())
            .cause(
                "%s can return %d, which the document does not list for %s.",
                endpoint, status, operation)
            .fix(
                "Give the method an @APIResponse for each status that it returns, the success too.")
            .about(Topics.status(operation, status), Topics.serving(operation))
            .suppresses(Topics.status(operation, status));
      }
    }
  }
}
