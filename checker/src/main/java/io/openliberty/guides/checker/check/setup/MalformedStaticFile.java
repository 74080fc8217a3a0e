package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import java.util.List;
import java.util.Optional;

/** A static file that is not one well-formed document. */
public final class MalformedStaticFile {

  private MalformedStaticFile() {}

  public static List<Finding> find(RuleContext context) {
    return context.staticFile().stream()
        .flatMap(
            file ->
                explain(file, context.project().text(file.file()), context.isEmpty())
                    .map(it -> it.about(file.file()))
                    .stream())
        .toList();
  }

  /** If Liberty has not failed, it reads what this parser cannot, or Maven mends the file first. */
  static Optional<Finding> explain(StaticFile file, String text, boolean failed) {
    if (file.problem().isEmpty()) {
      return Optional.empty();
    }
    StaticFile.Problem problem = file.problem().get();
    Place place = Place.of(file.file(), problem.line());
    if (problem.problem().equals(StaticFile.Problem.SECOND_DOCUMENT)) {
      return Optional.of(
          Kind.MALFORMED_FILE
              .at(
                  place,
                  "The file holds a second document, which Liberty ignores.",
                  "Join the two, and delete the --- between them.")
              .see(""));
    }
    if (problem.problem().startsWith("Duplicate")) {
      return Optional.of(
          Kind.MALFORMED_FILE
              .at(
                  place,
                  problem.problem() + ".",
                  "Put everything under one such key. Liberty keeps only the last.")
              .see(""));
    }
    String line = text.lines().skip(Math.max(0, problem.line() - 1)).findFirst().orElse("");
    return Optional.of(
            line.matches(" *\t.*") && !file.file().endsWith(".json")
                ? Kind.MALFORMED_FILE.at(
                    place,
                    "The line is indented with a tab, which YAML forbids.",
                    "Indent every line with spaces, two for each level.")
                : Kind.MALFORMED_FILE.at(
                    place,
                    "The line cannot be read: " + problem.problem(),
                    "Check the indentation there and just above. Put quotes around text with a colon."))
        .filter(any -> failed)
        .map(it -> it.suppresses(Topics.STATIC_FILE, Topics.EMPTY));
  }
}
