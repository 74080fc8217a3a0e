package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;

/** Methods that OpenAPI cannot tell apart, so that the {@code @Operation} of one is lost. */
public final class MergedOperations {

  private MergedOperations() {}

  public static List<Finding> find(Facts facts) {
    return facts.document().operations().stream()
        .flatMap(operation -> check(facts, operation).stream())
        .toList();
  }

  private static Optional<Finding> check(Facts facts, Operation operation) {
    List<Route> described =
        facts.endpoints().routes(operation).stream()
            .filter(route -> facts.scanning().reads(route.resource()) && !route.isHidden())
            .filter(route -> !words(route).isEmpty())
            .toList();
    // Where neither's words are there, a filter has replaced them.
    return described.stream()
        .filter(route -> isIn(operation, route))
        .findFirst()
        .flatMap(
            kept ->
                described.stream()
                    .filter(route -> !isInAny(facts, route))
                    .findFirst()
                    .map(
                        lost ->
                            Kind.MERGED_OPERATIONS
                                .at(
                                    facts.code().place(lost.method()),
                                    "@Operation on %s is not in the document. That method and %s are both %s there, and Liberty merges them."
                                        .formatted(lost, kept, operation),
                                    "Describe both in one @Operation. If their paths differ only in a pattern, give one another path.")
                                .about(Subjects.serving(operation))));
  }

  /** Paths that differ in a variable's name match the same routes, but stay apart. */
  private static boolean isInAny(Facts facts, Route route) {
    return facts.endpoints().operations(route).stream().anyMatch(it -> isIn(it, route));
  }

  private static boolean isIn(Operation operation, Route route) {
    return words(route).stream().anyMatch(operation.node()::says);
  }

  private static List<String> words(Route route) {
    return Annotations.find(route.method(), "Operation").map(Annotations::words).orElse(List.of());
  }
}
