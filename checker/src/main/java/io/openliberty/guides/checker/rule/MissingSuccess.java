package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import java.util.List;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "missing-success",
    level = Level.MISTAKE,
    otherLevelIf = "the method is void, and so might reject every request",
    summary = "An operation has only error responses.",
    explanation = "Once a method declares a response, Liberty stops adding the successful one.",
    recipe = "recipes/responses.adoc#response-methods")
final class MissingSuccess extends OperationRule {

  @Override
  void check(Operation operation, Endpoint endpoint) {
    List<String> documented = operation.responses().keys();
    List<Integer> successes = context.returned(endpoint).successes();
    boolean onlyErrors =
        !documented.isEmpty() && documented.stream().allMatch(status -> status.matches("[45].."));
    if (onlyErrors && !successes.isEmpty()) {
      int status = successes.get(0);
      report(origin(operation.responses()))
          .cause(
              "The document gives %s only errors, though %s returns %d.",
              operation, endpoint, status)
          .fix(
              "Declare the success too, with @APIResponse(responseCode = \"%d\", description = ...).",
              status)
          .hintIf(endpoint.returnType().kind() == Type.Kind.VOID)
          .about(Topics.serving(operation))
          .suppresses(Topics.status(operation, status));
    }
  }
}
