package io.openliberty.guides.checker.check.hooks;

import static io.openliberty.guides.checker.finding.Words.quote;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Operations that share an id. A generated client would have two methods of one name. */
public final class DuplicateOperationIds {

  private DuplicateOperationIds() {}

  public static List<Finding> find(Facts facts) {
    Map<String, List<Operation>> byId =
        facts.document().operations().stream()
            .filter(operation -> operation.node().has("operationId"))
            .collect(groupingBy(it -> it.node().text("operationId"), TreeMap::new, toList()));
    return byId.entrySet().stream()
        .filter(it -> it.getValue().size() > 1)
        .map(it -> explain(facts, it.getKey(), it.getValue()))
        .toList();
  }

  private static Finding explain(Facts facts, String id, List<Operation> operations) {
    boolean fromNames =
        operations.stream()
            .flatMap(operation -> facts.endpoints().routes(operation).stream())
            .anyMatch(
                it ->
                    it.method().name().equals(id)
                        && Annotations.find(it.method(), "Operation")
                            .filter(operation -> operation.value("operationId") != null)
                            .isEmpty());
    return Kind.DUPLICATE_OPERATION_ID
        .at(
            Place.all(
                operations.stream()
                    .map(it -> facts.origins().of(it.node().get("operationId").pointer(), id))
                    .toList()),
            "%s have the same operationId, %s%s."
                .formatted(
                    Words.some(operations),
                    quote(id),
                    fromNames ? ", which is taken from the methods' names" : ""),
            fromNames
                ? "Rename one method, or give it @Operation(operationId = ...)."
                : "Give each an id of its own.")
        .see(fromNames ? "recipes/scanning.adoc#operation-ids" : "")
        .about(id)
        .shows(id);
  }
}
