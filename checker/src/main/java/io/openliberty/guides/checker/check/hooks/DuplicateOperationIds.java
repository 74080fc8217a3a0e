package io.openliberty.guides.checker.check.hooks;

import static io.openliberty.guides.checker.finding.Text.quote;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Operations that share an id. A generated client would have two methods of one name. */
public final class DuplicateOperationIds {

  private DuplicateOperationIds() {}

  public static List<Finding> find(RuleContext context) {
    Map<String, List<Operation>> byId =
        context.document().operations().stream()
            .filter(operation -> operation.node().has("operationId"))
            .collect(groupingBy(it -> it.node().text("operationId"), TreeMap::new, toList()));
    return byId.entrySet().stream()
        .filter(it -> it.getValue().size() > 1)
        .map(it -> explain(context, it.getKey(), it.getValue()))
        .toList();
  }

  private static Finding explain(RuleContext context, String id, List<Operation> operations) {
    boolean fromNames =
        operations.stream()
            .flatMap(operation -> context.endpoints().serving(operation).stream())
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
                    .map(it -> context.origins().of(it.node().get("operationId").pointer(), id))
                    .toList()),
            "%s have the same operationId, %s%s."
                .formatted(
                    Text.firstFew(operations),
                    quote(id),
                    fromNames ? ", which is taken from the methods' names" : ""),
            fromNames
                ? "Rename one method, or give it @Operation(operationId = ...)."
                : "Give each an id of its own.")
        .see(fromNames ? "recipes/scanning.adoc#operation-ids" : "")
        .about(id)
        .suppresses(id);
  }
}
