package io.openliberty.guides.checker.check.omitted;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import java.util.ArrayList;
import java.util.List;

/** A status that a method gives to {@code Response}, and the document doesn't list. */
public final class UndocumentedStatuses {
  private UndocumentedStatuses() {}

  public static List<Finding> find(Facts facts) {
    List<Finding> findings = new ArrayList<>();
    facts
        .endpoints()
        .pairs()
        .forEach(
            (operation, route) -> {
              // Clients expect these without being told.
              String implied =
                  facts.document().needsLogin(operation) ? "5..|304|40[13]" : "5..|304";
              List<Integer> missing =
                  facts.replies(route).statuses().stream()
                      .filter(
                          it -> !it.toString().matches(implied) && operation.response(it).isEmpty())
                      .toList();
              if (route.returnsResponse() && !missing.isEmpty()) {
                List<String> subjects =
                    missing.stream().map(it -> Subjects.status(operation, it)).toList();
                findings.add(
                    Kind.UNDOCUMENTED_STATUS
                        .at(
                            facts.code().place(route.method()),
                            "%s can answer %s, which the document does not list for %s."
                                .formatted(route, Words.some(missing), operation),
                            "Give the method an @APIResponse for each status that it answers, the success too.")
                        .about(subjects)
                        .about(Subjects.serving(operation))
                        .shows(subjects));
              }
            });
    return findings;
  }
}
