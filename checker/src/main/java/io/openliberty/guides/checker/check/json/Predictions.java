package io.openliberty.guides.checker.check.json;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import java.util.Optional;

/** Weighs what the code says that JSON-B will do. A real answer counts for more. */
final class Predictions {
  private Predictions() {}

  /** {@code schema} is the one that the JSON is predicted to break. */
  static Optional<Finding> weigh(RuleContext context, Node schema, Finding finding) {
    if (context.calls().confirm(schema)) {
      return Optional.empty();
    }
    boolean certain =
        finding.isMistake() && context.seesAllClasses() && context.binding().isUncustomized();
    return Optional.of(finding.mistakeIf(certain).suppresses(Topics.json(schema)));
  }

  /** Whether the value is written in the usual way for its type. */
  static boolean hasDefaultJson(RuleContext context, Bodies.Value value) {
    JsonBinding binding = context.binding();
    boolean wrapped = value.member().isEmpty() && binding.mayWrapBodies();
    return !wrapped
        && binding.usesDefaults()
        && value
            .member()
            .map(
                it ->
                    !JsonBinding.isCustomized(it.annotations())
                        && binding.usesDefaultsFor(Code.classOf(it.declaration())))
            .orElse(true);
  }
}
