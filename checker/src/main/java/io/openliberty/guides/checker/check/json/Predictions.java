package io.openliberty.guides.checker.check.json;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.facts.Bodies;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import java.util.Optional;

/** Weighs what the code says that JSON-B will do. A real answer counts for more. */
final class Predictions {
  private Predictions() {}

  /** {@code schema} is the one that the JSON is predicted to break. */
  static Optional<Finding> weigh(Facts facts, Node schema, Finding finding) {
    if (facts.calls().bearOut(schema)) {
      return Optional.empty();
    }
    boolean certain = finding.isMistake() && facts.isAllSeen() && facts.binding().isUntouched();
    return Optional.of(finding.mistakeIf(certain).shows(Subjects.json(schema)));
  }

  /** Whether the value is written in the usual way for its type. */
  static boolean isPlain(Facts facts, Bodies.Value value) {
    JsonBinding binding = facts.binding();
    boolean wrapped = value.member().isEmpty() && binding.mayWrapBodies();
    return !wrapped
        && binding.isPlain()
        && value
            .member()
            .map(
                it ->
                    !JsonBinding.isCustomized(it.annotations())
                        && binding.isPlain(Code.classOf(it.declaration())))
            .orElse(true);
  }
}
