package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.analysis.RuleContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the rules, and keeps the findings that no other finding suppresses. */
public final class Diagnosis {

  private static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::level)
          .thenComparing(it -> it.rule().needs())
          .thenComparing(Finding::name)
          .thenComparing(Finding::place);

  private final Map<String, List<FindingDraft>> suppressorsByTopic = new HashMap<>();

  private Diagnosis(List<FindingDraft> reported) {
    for (FindingDraft finding : reported) {
      for (String topic : finding.suppressedTopics) {
        suppressorsByTopic.computeIfAbsent(topic, key -> new ArrayList<>()).add(finding);
      }
    }
  }

  /** Runs the rules that need no more than is {@code available}. */
  public static List<Finding> of(RuleContext context, Needs available) {
    List<FindingDraft> reported = new ArrayList<>();
    for (Rule rule : Rules.create()) {
      if (rule.info().needs().compareTo(available) <= 0) {
        rule.run(context);
        reported.addAll(rule.findings);
      }
    }
    return withoutEffects(reported);
  }

  static List<Finding> withoutEffects(List<FindingDraft> reported) {
    Diagnosis diagnosis = new Diagnosis(reported);
    List<FindingDraft> kept = new ArrayList<>();
    Set<FindingDraft> confirmed = new HashSet<>();
    for (FindingDraft finding : reported) {
      Set<FindingDraft> causes = diagnosis.rootCauses(finding, new HashSet<>());
      boolean graverThanCauses =
          finding.toFinding().isMistake()
              && causes.stream().noneMatch(it -> it.toFinding().isMistake());
      // A hint whose effect is a mistake becomes one. Of several hints, any could be innocent.
      if (causes.isEmpty()
          || (graverThanCauses
              && causes.stream().map(it -> it.toFinding().cause()).distinct().count() > 1)) {
        kept.add(finding);
      } else {
        causes.forEach(it -> it.effects.add(finding.toFinding()));
        confirmed.addAll(graverThanCauses ? causes : Set.of());
      }
    }
    confirmed.forEach(FindingDraft::asMistake);
    // A class that is in both a request and a response is met twice.
    Set<String> seen = new HashSet<>();
    return kept.stream()
        .map(FindingDraft::toFinding)
        .sorted(ORDER)
        .filter(it -> seen.add(it.name() + it.cause() + it.place()))
        .toList();
  }

  /** The unsuppressed findings that suppress this one, directly or through others. */
  private Set<FindingDraft> rootCauses(FindingDraft finding, Set<FindingDraft> visited) {
    Set<FindingDraft> roots = new HashSet<>();
    for (FindingDraft cause : suppressors(finding)) {
      if (visited.add(cause)) {
        roots.addAll(suppressors(cause).isEmpty() ? Set.of(cause) : rootCauses(cause, visited));
      }
    }
    return roots;
  }

  private List<FindingDraft> suppressors(FindingDraft finding) {
    return finding.topics.stream()
        .flatMap(topic -> suppressorsByTopic.getOrDefault(topic, List.of()).stream())
        .filter(other -> !other.rule.name().equals(finding.rule.name()))
        .toList();
  }
}
