package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.message.Place;
import java.nio.file.Path;
import java.util.Locale;

@RuleInfo(
    name = "compile-error",
    level = Level.MISTAKE,
    summary = "A saved file doesn't compile.",
    explanation = "The server keeps running the last code that did.",
    recipe = "troubleshooting.adoc#a-change-doesnt-show",
    needs = Needs.SOURCES)
final class CompileError extends Rule {

  private static final int ERRORS_SHOWN = 3;

  @Override
  void check() {
    for (var error : context.failedBuild().errors().stream().limit(ERRORS_SHOWN).toList()) {
      String file = project.name(Path.of(error.getSource().toUri()));
      String message = error.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
      report(Place.of(file, (int) error.getLineNumber()))
          .cause("The file does not compile: %s", message)
          .fix("Correct that line. Check the file's name and its imports too.")
          .about(Topics.FAILED_BUILD);
    }
  }
}
