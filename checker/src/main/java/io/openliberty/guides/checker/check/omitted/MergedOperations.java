package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Optional;

/** Methods that OpenAPI cannot tell apart, so that the {@code @Operation} of one is lost. */
public final class MergedOperations {

  private MergedOperations() {}

  public static List<Finding> find(RuleContext context) {
    return context.document().operations().stream()
        .flatMap(operation -> check(context, operation).stream())
        .toList();
  }

  private static Optional<Finding> check(RuleContext context, Operation operation) {
    List<Endpoint> described =
        context.endpoints().serving(operation).stream()
            .filter(
                endpoint -> context.scanning().reads(endpoint.resource()) && !endpoint.isHidden())
            .filter(endpoint -> !words(endpoint).isEmpty())
            .toList();
    // Where neither's words are there, a filter has replaced them.
    return described.stream()
        .filter(endpoint -> isIn(operation, endpoint))
        .findFirst()
        .flatMap(
            kept ->
                described.stream()
                    .filter(endpoint -> !isInAny(context, endpoint))
                    .findFirst()
                    .map(
                        lost ->
                            Kind.MERGED_OPERATIONS
                                .at(
                                    context.code().place(lost.method()),
                                    "@Operation on %s is not in the document. That method and %s are both %s there, and Liberty merges them."
                                        .formatted(lost, kept, operation),
                                    "Describe both in one @Operation. If their paths differ only in a pattern, give one another path.")
                                .about(Topics.serving(operation))));
  }

  /** Paths that differ in a variable's name match the same endpoints, but stay apart. */
  private static boolean isInAny(RuleContext context, Endpoint endpoint) {
    return context.endpoints().operations(endpoint).stream().anyMatch(it -> isIn(it, endpoint));
  }

  private static boolean isIn(Operation operation, Endpoint endpoint) {
    return words(endpoint).stream().anyMatch(operation.node()::says);
  }

  private static List<String> words(Endpoint endpoint) {
    return Annotations.find(endpoint.method(), "Operation")
        .map(Annotations::words)
        .orElse(List.of());
  }
}
