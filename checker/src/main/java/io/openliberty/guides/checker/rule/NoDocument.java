package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

@RuleInfo(
    name = "no-document",
    level = Level.MISTAKE,
    summary = "Liberty could not build the document.",
    explanation = "Usually a filter or model reader threw an exception.",
    recipe = "recipes/filters.adoc#nulls",
    needs = Needs.SERVER)
final class NoDocument extends Rule {

  private static final Pattern TRACE_FILE = Pattern.compile("ffdc_[\\w.]+\\.log");
  private static final Pattern FRAME =
      Pattern.compile("(?m)^\\s*at ([\\w.$]+)\\.[^.(]+\\(\\w+\\.java:(\\d+)\\)");

  @Override
  void check() {
    context.documentFailure().ifPresent(it -> report(it).suppresses(Topics.NO_OPERATIONS));
  }

  private FindingDraft report(ServerLog.Message failure) {
    String cause = "Liberty gave up on the document. " + failure.firstLine();
    List<Place> suspects = new ArrayList<>(context.filterAndReader());
    Optional<Place> thrower = lineInStackTrace();
    // Liberty saves the same exception only once.
    if (thrower.isEmpty()
        && suspects.size() == 1
        && failure.text().contains("microprofile.openapi.models")) {
      thrower = Optional.of(suspects.get(0));
    }
    if (thrower.isPresent()) {
      String fix =
          cause.contains("NullPointerException")
              ? "Check for null there. In the model, any getter can return null."
              : "Keep that line from throwing. It runs before the application has started, so CDI beans are not there yet.";
      return report(thrower.get()).cause(cause).fix(fix).about(Topics.FILTER_EXCEPTION);
    }
    staticFile.ifPresent(file -> suspects.add(Place.of(file.file())));
    suspects.add(Place.of(project.name(log.file())));
    return report(Place.suspects(suspects))
        .cause(cause)
        .fix(
            "Correct what the message names. The ffdc directory beside the log has the stack trace.")
        .recipe("")
        .about(Topics.NO_DOCUMENT);
  }

  /** The project's topmost line in the stack trace that Liberty saved. */
  private Optional<Place> lineInStackTrace() {
    return context.current().all("FFDC1015I").stream()
        .filter(incident -> incident.text().contains("openapi"))
        .flatMap(incident -> TRACE_FILE.matcher(incident.text()).results())
        .map(name -> Disk.text(log.file().resolveSibling("ffdc").resolve(name.group())))
        .flatMap(trace -> FRAME.matcher(trace).results())
        .flatMap(frame -> place(frame.group(1), Integer.parseInt(frame.group(2))).stream())
        .findFirst();
  }

  private Optional<Place> place(String className, int line) {
    return code.own(className)
        .flatMap(it -> code.source(it.info()))
        .map(it -> Place.of(it.file(), line));
  }
}
