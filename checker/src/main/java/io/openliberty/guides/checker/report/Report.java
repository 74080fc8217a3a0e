package io.openliberty.guides.checker.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Level;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the checker prints.
 *
 * @param subject what was examined
 * @param notes what was not
 * @param complete false if a mistake kept the document from being examined
 */
public record Report(String subject, List<Finding> findings, List<String> notes, boolean complete) {
  public static final String NO_DOCUMENT =
      "Could not check: an ignored or accepted mistake leaves no document to examine.";

  /** A large project can have one habit a hundred times. */
  private static final int MOST_REPEATS = 10;

  /** Wars that share a document all meet its faults, and only one of them knows the place. */
  public static Report join(List<Report> reports) {
    List<Finding> all = reports.stream().flatMap(it -> it.findings.stream()).distinct().toList();
    Set<String> placed =
        all.stream().filter(it -> it.place().sure()).map(Finding::cause).collect(toSet());
    return new Report(
        reports.stream().map(Report::subject).distinct().collect(joining(" and ")),
        all.stream().filter(it -> it.place().sure() || !placed.contains(it.cause())).toList(),
        reports.stream().flatMap(it -> it.notes.stream()).distinct().toList(),
        reports.stream().allMatch(Report::complete));
  }

  public Report with(List<Finding> others) {
    return new Report(subject, others, notes, complete);
  }

  public Report map(UnaryOperator<Finding> change) {
    return with(findings.stream().map(change).toList());
  }

  public Report without(List<String> names) {
    return with(findings.stream().filter(it -> !names.contains(it.name())).toList());
  }

  public Report noting(String note) {
    return new Report(
        subject, findings, Stream.concat(notes.stream(), Stream.of(note)).toList(), complete);
  }

  public List<Finding> failing(boolean strict) {
    return findings.stream().filter(it -> strict || it.isMistake()).toList();
  }

  /** The mistakes, the hints, and the summary. */
  public Stream<String> lines(boolean strict) {
    return Stream.of(lines(Level.MISTAKE), lines(Level.HINT), summary(strict)).flatMap(it -> it);
  }

  public Stream<String> lines(Level level) {
    return causes(level).stream().flatMap(it -> lines(it).stream()).map(Text::visible);
  }

  /** The notes and the counts. */
  public Stream<String> summary(boolean strict) {
    Collection<List<Finding>> mistakes = causes(Level.MISTAKE);
    Collection<List<Finding>> hints = causes(Level.HINT);
    List<String> lines = new ArrayList<>();
    notes.forEach(note -> lines.add("Note: " + note));
    if (!hints.isEmpty()) {
      String effect = strict ? "With --strict, a hint fails." : "A hint fails only with --strict.";
      lines.add(count(hints, "hint") + ". " + effect);
    }
    if (mistakes.isEmpty() && !complete) {
      lines.add(NO_DOCUMENT);
    } else {
      String found = mistakes.isEmpty() ? "No mistakes" : count(mistakes, "mistake");
      lines.add(found + " found in " + subject + ".");
    }
    return lines.stream().map(Text::visible);
  }

  /** Findings with the same fix are repeats of one cause. */
  private Collection<List<Finding>> causes(Level level) {
    return findings.stream()
        .filter(it -> it.level() == level)
        .collect(
            groupingBy(it -> it.name() + it.fix() + it.alternative(), LinkedHashMap::new, toList()))
        .values();
  }

  private static String count(Collection<?> items, String noun) {
    return items.size() + " " + noun + (items.size() == 1 ? "" : "s");
  }

  private static List<String> lines(List<Finding> repeats) {
    Finding first = repeats.get(0);
    List<String> lines =
        new ArrayList<>(List.of("[" + first.name() + (first.isMistake() ? "]" : "] hint")));
    for (Finding finding : repeats.subList(0, Math.min(MOST_REPEATS, repeats.size()))) {
      lines.add((lines.size() == 1 ? "  Cause:  " : "  Also:   ") + finding.cause());
      List<String> spots =
          new ArrayList<>(
              finding.place().spots().stream().map(Place.Spot::toString).distinct().toList());
      if (!finding.place().sure()) {
        spots.add(0, spots.isEmpty() ? "Not known." : "Not sure. Look in:");
      }
      lines.add("  File:   " + spots.get(0));
      spots.stream().skip(1).forEach(spot -> lines.add("          " + spot));
    }
    if (repeats.size() > MOST_REPEATS) {
      lines.add("  Also:   %d more, which --sarif lists.".formatted(repeats.size() - MOST_REPEATS));
    }
    lines.add("  Fix:    " + first.fix());
    if (!first.alternative().isEmpty()) {
      lines.add("  Or:     " + first.alternative());
    }
    lines.add("  About:  " + Finding.entry(first.rule()));
    if (!first.recipe().isEmpty()) {
      lines.add("  Recipe: docs/" + first.recipe());
    }
    lines.add("");
    return lines;
  }
}
