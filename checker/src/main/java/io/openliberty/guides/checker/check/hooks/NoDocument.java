package io.openliberty.guides.checker.check.hooks;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.facts.Facts;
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

  public static List<Finding> find(Facts facts) {
    return facts.complaint().stream()
        .map(message -> explain(facts, message.firstLine()).shows(Subjects.EMPTY))
        .toList();
  }

  private static Finding explain(Facts facts, String message) {
    String cause = "Liberty gave up on the document. " + message;
    Optional<Place> thrower = thrower(facts);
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
        new ArrayList<>(facts.hooks().stream().map(it -> facts.code().place(it.info())).toList());
    facts.staticFile().ifPresent(file -> suspects.add(Place.of(file.file())));
    suspects.add(Place.of(facts.project().name(facts.log().file())));
    return Kind.NO_DOCUMENT
        .at(
            new Place(Place.all(suspects).spots(), false),
            cause,
            "Mend what the message names. The ffdc folder beside the log has the stack trace.")
        .about(Subjects.EMPTY);
  }

  /** The project's topmost line in the stack trace that Liberty saved. */
  private static Optional<Place> thrower(Facts facts) {
    return facts.current().all("FFDC1015I").stream()
        .filter(incident -> incident.text().contains("openapi"))
        .flatMap(
            incident -> Pattern.compile("ffdc_[\\w.]+\\.log").matcher(incident.text()).results())
        .map(name -> Disk.text(facts.log().file().resolveSibling("ffdc").resolve(name.group())))
        .flatMap(trace -> FRAME.matcher(trace).results())
        .flatMap(
            frame ->
                facts
                    .code()
                    .own(frame.group(1))
                    .flatMap(file -> facts.code().source(file.info()))
                    .stream()
                    .map(source -> Place.of(source.file(), Integer.parseInt(frame.group(2)))))
        .findFirst()
        // Liberty saves the same exception only once.
        .or(() -> soleHook(facts));
  }

  private static Optional<Place> soleHook(Facts facts) {
    boolean ofModel =
        facts
            .complaint()
            .filter(it -> it.text().contains("microprofile.openapi.models"))
            .isPresent();
    return facts.hooks().stream()
        .filter(any -> ofModel && facts.hooks().size() == 1)
        .map(it -> facts.code().place(it.info()))
        .findFirst();
  }
}
