package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;
import static java.util.stream.Collectors.groupingBy;

import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.message.Place;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

@RuleInfo(
    name = "duplicate-operation-id",
    level = Level.MISTAKE,
    summary = "Two operations share an operationId.",
    explanation = "A generated client would have two methods with one name.",
    recipe = "recipes/scanning.adoc#operation-ids")
final class DuplicateOperationId extends Rule {

  @Override
  void check() {
    document.operations().stream()
        .filter(operation -> operation.node().has("operationId"))
        .collect(groupingBy(it -> it.node().text("operationId"), TreeMap::new, Collectors.toList()))
        .forEach(this::check);
  }

  private void check(String id, List<Operation> operations) {
    if (operations.size() > 1) {
      report(
              Place.all(
                  operations.stream().map(it -> origin(it.node().get("operationId"), id)).toList()))
          .cause("%s have the same operationId, %s.", operations, quote(id))
          .fix("Give each an id of its own, as with @Operation(operationId = ...).")
          .about(id)
          .suppresses(id);
    }
  }
}
