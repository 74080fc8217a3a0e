package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.code.Compilation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Java that doesn't compile. Dev mode then goes on serving the last code that did. */
public final class CompileErrors {
  private static final int ERRORS_SHOWN = 3;

  private CompileErrors() {}

  public static List<Finding> find(Project project, Compilation trial) {
    return trial.errors().stream()
        .limit(ERRORS_SHOWN)
        .map(
            error ->
                Kind.COMPILE_ERROR.at(
                    Place.of(
                        project.name(Path.of(error.getSource().toUri())),
                        (int) error.getLineNumber()),
                    "The file does not compile: "
                        + error.getMessage(Locale.ROOT).replaceAll("\\s+", " "),
                    "Fix that line. Check the file's name and its imports too."))
        .toList();
  }
}
