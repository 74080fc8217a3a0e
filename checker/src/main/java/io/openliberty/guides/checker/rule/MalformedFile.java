package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.message.Place;

@RuleInfo(
    name = "malformed-file",
    level = Level.HINT,
    otherLevelIf = "Liberty cannot read it",
    summary = "The static file has a tab, a repeated key, a second document or broken syntax.",
    explanation = "Liberty drops some or all of it.",
    recipe = "troubleshooting.adoc#the-document-is-empty",
    needs = Needs.SERVER)
final class MalformedFile extends Rule {

  @Override
  void check() {
    staticFile.ifPresent(it -> check(it, project.text(it.file()), context.isEmpty()));
  }

  /** If Liberty has not failed, it reads what this parser cannot, or Maven fixes the file first. */
  void check(StaticFile file, String text, boolean libertyFailed) {
    if (file.problem().isEmpty()) {
      return;
    }
    String problem = file.problem().get().text();
    int line = file.problem().get().line();
    Place place = Place.of(file.file(), line);
    if (problem.equals(StaticFile.Problem.SECOND_DOCUMENT)) {
      report(place)
          .cause("The file holds a second document, which Liberty ignores.")
          .fix("Join the two, and delete the --- between them.");
    } else if (problem.startsWith("Duplicate")) {
      report(place)
          .cause("%s.", problem)
          .fix("Put everything under one such key. Liberty keeps only the last.");
    } else if (libertyFailed) {
      String written = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
      FindingDraft finding = report(place).suppresses(Topics.STATIC_FILE, Topics.NO_DOCUMENT);
      if (written.matches(" *\t.*") && !file.file().endsWith(".json")) {
        finding.cause("The line is indented with a tab, which YAML forbids.");
        finding.fix("Indent every line with spaces, two for each level.");
      } else {
        finding.cause("The line cannot be read: %s", problem);
        finding.fix("Check the indentation there and above. Put quotes around text with a colon.");
      }
    }
    findings.forEach(it -> it.about(file.file()));
  }
}
