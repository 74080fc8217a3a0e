package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.Type;

/** Once a method declares any response, Liberty stops adding the one for its result. */
public final class MissingSuccess {
  private MissingSuccess() {}

  public static List<Finding> find(RuleContext context) {
    return context
        .endpoints()
        .inPairs((operation, endpoint) -> check(context, operation, endpoint));
  }

  private static boolean hasOnlyErrors(Operation operation) {
    List<String> statuses = operation.node().get("responses").keys();
    return !statuses.isEmpty() && statuses.stream().allMatch(status -> status.matches("[45].."));
  }

  private static Optional<Finding> check(
      RuleContext context, Operation operation, Endpoint endpoint) {
    List<Integer> successes = context.returned(endpoint).successes();
    // A method without a result may well do nothing but refuse.
    boolean hasResult = endpoint.returnType().kind() != Type.Kind.VOID;
    return successes.stream()
        .filter(any -> hasOnlyErrors(operation))
        .findFirst()
        .map(
            status ->
                Kind.MISSING_SUCCESS
                    .at(
                        context.origins().of(operation.node().get("responses").pointer()),
                        "The document gives %s only errors, though %s answers %d."
                            .formatted(operation, endpoint, status),
                        "Declare the success too, with @APIResponse(responseCode = \"%d\", description = ...)."
                            .formatted(status))
                    .mistakeIf(hasResult)
                    .about(Topics.serving(operation))
                    .suppresses(
                        successes.stream().map(it -> Topics.status(operation, it)).toList()));
  }
}
