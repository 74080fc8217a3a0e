package io.openliberty.guides.checker.check;

import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An application that did not start, and so has no document. */
public final class FailedStart {
  private static final Kind KIND = new Kind("failed-start", "troubleshooting.adoc#errors");

  private FailedStart() {}

  public static List<Finding> find(Facts facts) {
    return facts.current().failure().stream()
        .map(
            message -> {
              Stream<Place> named =
                  facts.code().classes().stream()
                      .filter(
                          type ->
                              message
                                  .text()
                                  .matches(
                                      "(?s).*" + Pattern.quote(type.name().toString()) + "\\b.*"))
                      .map(facts.code()::place);
              Place log = Place.of(facts.project().name(facts.log().file()));
              return KIND.at(
                  Place.oneOf(Stream.concat(named, Stream.of(log)).toList()),
                  "The application did not start. " + message.firstLine(),
                  "Undo your last change, or read on from %s in the log."
                      .formatted(message.code()));
            })
        .toList();
  }
}
