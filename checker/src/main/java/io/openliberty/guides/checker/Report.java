package io.openliberty.guides.checker;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.openliberty.guides.checker.finding.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the checker prints.
 *
 * @param subject what was examined
 * @param notes what could not be
 */
record Report(String subject, List<Finding> findings, List<String> notes) {
  /** A large project can have one habit a hundred times. */
  private static final int MOST_OF_A_KIND = 10;

  Stream<String> lines() {
    List<String> lines = new ArrayList<>();
    Map<String, List<Finding>> byName =
        findings.stream().collect(groupingBy(it -> it.kind().name(), LinkedHashMap::new, toList()));
    byName.forEach(
        (name, alike) -> {
          alike.stream().limit(MOST_OF_A_KIND).forEach(finding -> lines.addAll(lines(finding)));
          if (alike.size() > MOST_OF_A_KIND) {
            lines.add("[%s] and %d more of these".formatted(name, alike.size() - MOST_OF_A_KIND));
            lines.add("");
          }
        });
    notes.forEach(note -> lines.add("Note: " + note));
    String count = findings.size() == 1 ? "1 mistake" : findings.size() + " mistakes";
    lines.add((findings.isEmpty() ? "No mistakes" : count) + " found in " + subject + ".");
    return lines.stream();
  }

  private static List<String> lines(Finding finding) {
    List<String> lines = new ArrayList<>();
    lines.add("[" + finding.kind().name() + "]");
    lines.add("  Cause:  " + finding.cause());
    List<String> spots = new ArrayList<>(finding.place().spots());
    if (!finding.place().sure()) {
      spots.add(0, spots.isEmpty() ? "Not known." : "Not sure. Look in:");
    }
    lines.add("  File:   " + spots.get(0));
    spots.stream().skip(1).forEach(spot -> lines.add("          " + spot));
    lines.add("  Fix:    " + finding.fix());
    lines.add("  Recipe: docs/" + finding.kind().recipe());
    lines.add("");
    return lines;
  }
}
