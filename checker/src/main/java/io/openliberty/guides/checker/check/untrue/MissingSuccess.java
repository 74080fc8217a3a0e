package io.openliberty.guides.checker.check.untrue;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.Type;

/** Once a method declares any response, Liberty stops adding the one for its result. */
public final class MissingSuccess {
  private MissingSuccess() {}

  public static List<Finding> find(Facts facts) {
    return facts.endpoints().inPairs((operation, route) -> check(facts, operation, route));
  }

  private static boolean hasOnlyErrors(Operation operation) {
    List<String> statuses = operation.node().get("responses").keys();
    return !statuses.isEmpty() && statuses.stream().allMatch(status -> status.matches("[45].."));
  }

  private static Optional<Finding> check(Facts facts, Operation operation, Route route) {
    List<Integer> successes = facts.replies(route).successes();
    // A method without a result may well do nothing but refuse.
    boolean hasResult = route.returnType().kind() != Type.Kind.VOID;
    return successes.stream()
        .filter(any -> hasOnlyErrors(operation))
        .findFirst()
        .map(
            status ->
                Kind.MISSING_SUCCESS
                    .at(
                        facts.origins().of(operation.node().get("responses").pointer()),
                        "The document gives %s only errors, though %s answers %d."
                            .formatted(operation, route, status),
                        "Declare the success too, with @APIResponse(responseCode = \"%d\", description = ...)."
                            .formatted(status))
                    .mistakeIf(hasResult)
                    .about(Subjects.serving(operation))
                    .shows(successes.stream().map(it -> Subjects.status(operation, it)).toList()));
  }
}
