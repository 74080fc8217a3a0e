package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Text;
import java.util.List;
import java.util.Optional;

/** A status that a method gives to {@code Response}, and the document doesn't list. */
public final class UndocumentedStatuses {
  private UndocumentedStatuses() {}

  public static List<Finding> find(RuleContext context) {
    return context
        .endpoints()
        .inPairs((operation, endpoint) -> check(context, operation, endpoint));
  }

  private static Optional<Finding> check(
      RuleContext context, Operation operation, Endpoint endpoint) {
    // Clients expect these without being told.
    List<Integer> implied =
        context.document().requiresAuthentication(operation)
            ? List.of(304, 401, 403)
            : List.of(304);
    List<Integer> missing =
        context.returned(endpoint).statuses().stream()
            .filter(it -> it < 500 && !implied.contains(it) && operation.response(it).isEmpty())
            .toList();
    if (missing.isEmpty() || !endpoint.returnsResponse()) {
      return Optional.empty();
    }
    List<String> subjects = missing.stream().map(it -> Topics.status(operation, it)).toList();
    String cause =
        "%s can answer %s, which the document does not list for %s."
            .formatted(endpoint, Text.firstFew(missing), operation);
    return Optional.of(
        Kind.UNDOCUMENTED_STATUS
            .at(
                context.code().place(endpoint.method()),
                cause,
                "Give the method an @APIResponse for each status that it answers, the success too.")
            .about(subjects)
            .about(Topics.serving(operation))
            .suppresses(subjects));
  }
}
