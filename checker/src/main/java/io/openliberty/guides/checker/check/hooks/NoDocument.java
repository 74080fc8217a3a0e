package io.openliberty.guides.checker.check.hooks;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.project.Disk;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Liberty gave up on the document, and serves an empty one. */
public final class NoDocument {
  static final String THROWN = "what a hook throws";

  private static final Pattern FRAME =
      Pattern.compile("(?m)^\\s*at ([\\w.$]+)\\.[^.(]+\\(\\w+\\.java:(\\d+)\\)");

  private NoDocument() {}

  public static List<Finding> find(RuleContext context) {
    return context.documentFailure().stream()
        .map(message -> explain(context, message.firstLine()).suppresses(Topics.EMPTY))
        .toList();
  }

  private static Finding explain(RuleContext context, String message) {
    String cause = "Liberty gave up on the document. " + message;
    Optional<Place> thrower = thrower(context);
    if (thrower.isPresent()) {
      return Kind.NO_DOCUMENT
          .at(
              thrower.get(),
              cause,
              message.contains("NullPointerException")
                  ? "Check for null there. In the model, any getter can return null."
                  : "Keep that line from throwing. It runs before the application has started, so CDI beans are not there yet.")
          .see(message.contains("NullPointerException") ? "recipes/filters.adoc#nulls" : "")
          .about(THROWN);
    }
    List<Place> suspects =
        new ArrayList<>(
            context.filterAndReader().stream().map(it -> context.code().place(it.info())).toList());
    context.staticFile().ifPresent(file -> suspects.add(Place.of(file.file())));
    suspects.add(Place.of(context.project().name(context.log().file())));
    return Kind.NO_DOCUMENT
        .at(
            new Place(Place.all(suspects).spots(), false),
            cause,
            "Fix what the message names. The ffdc directory beside the log has the stack trace.")
        .about(Topics.EMPTY);
  }

  /** The project's topmost line in the stack trace that Liberty saved. */
  private static Optional<Place> thrower(RuleContext context) {
    return context.current().all("FFDC1015I").stream()
        .filter(incident -> incident.text().contains("openapi"))
        .flatMap(
            incident -> Pattern.compile("ffdc_[\\w.]+\\.log").matcher(incident.text()).results())
        .map(name -> Disk.text(context.log().file().resolveSibling("ffdc").resolve(name.group())))
        .flatMap(trace -> FRAME.matcher(trace).results())
        .flatMap(
            frame ->
                context
                    .code()
                    .own(frame.group(1))
                    .flatMap(file -> context.code().source(file.info()))
                    .stream()
                    .map(source -> Place.of(source.file(), Integer.parseInt(frame.group(2)))))
        .findFirst()
        // Liberty saves the same exception only once.
        .or(() -> soleHook(context));
  }

  private static Optional<Place> soleHook(RuleContext context) {
    boolean ofModel =
        context
            .documentFailure()
            .filter(it -> it.text().contains("microprofile.openapi.models"))
            .isPresent();
    return context.filterAndReader().stream()
        .filter(any -> ofModel && context.filterAndReader().size() == 1)
        .map(it -> context.code().place(it.info()))
        .findFirst();
  }
}
