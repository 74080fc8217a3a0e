package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import java.util.List;
import java.util.Optional;

/** A status that a method gives to {@code Response}, and the document doesn't list. */
public final class UndocumentedStatuses {
  private UndocumentedStatuses() {}

  public static List<Finding> find(Facts facts) {
    return facts.endpoints().inPairs((operation, route) -> check(facts, operation, route));
  }

  private static Optional<Finding> check(Facts facts, Operation operation, Route route) {
    // Clients expect these without being told.
    List<Integer> implied =
        facts.document().needsLogin(operation) ? List.of(304, 401, 403) : List.of(304);
    List<Integer> missing =
        facts.replies(route).statuses().stream()
            .filter(it -> it < 500 && !implied.contains(it) && operation.response(it).isEmpty())
            .toList();
    if (missing.isEmpty() || !route.returnsResponse()) {
      return Optional.empty();
    }
    List<String> subjects = missing.stream().map(it -> Subjects.status(operation, it)).toList();
    String cause =
        "%s can answer %s, which the document does not list for %s."
            .formatted(route, Words.some(missing), operation);
    return Optional.of(
        Kind.UNDOCUMENTED_STATUS
            .at(
                facts.code().place(route.method()),
                cause,
                "Give the method an @APIResponse for each status that it answers, the success too.")
            .about(subjects)
            .about(Subjects.serving(operation))
            .shows(subjects));
  }
}
