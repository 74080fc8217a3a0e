package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.Route;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An application that did not start, or whose servlet failed to at the first request. */
public final class FailedStart {
  private FailedStart() {}

  public static List<Finding> find(Facts facts) {
    Stream<Finding> start =
        facts.current().failure().stream()
            .map(
                it ->
                    explain(facts, it, "The application did not start. ")
                        .about(Subjects.START)
                        .shows(Subjects.EMPTY));
    Stream<Finding> firstRequest =
        facts.current().all("SRVE0271E|SRVE0242I").stream()
            .filter(it -> facts.deployment().own().filter(own -> it.names(own.name())).isPresent())
            // Liberty tries again at each request, and may have succeeded since.
            .reduce((earlier, later) -> later)
            .filter(it -> it.code().endsWith("E"))
            .stream()
            .map(
                it ->
                    explain(facts, it, "The application fails at its first request. ")
                        .about(Subjects.SERVER_ERRORS)
                        .shows(Subjects.SERVER_ERRORS));
    return Stream.concat(start, firstRequest).toList();
  }

  private static Finding explain(Facts facts, ServerLog.Message message, String what) {
    // Jakarta REST names the method that it cannot serve.
    Optional<Route> route =
        facts.endpoints().routes().stream()
            .filter(
                it ->
                    message
                        .firstLine()
                        .contains(
                            it.method().declaringClass().name() + "." + it.method().name() + "("))
            .findFirst();
    Stream<Place> named =
        facts.code().classes().stream()
            .filter(
                type ->
                    Pattern.compile(Pattern.quote(type.name().toString()) + "\\b")
                        .matcher(message.text())
                        .find())
            .map(facts.code()::place);
    Place log = Place.of(facts.project().name(facts.log().file()));
    Place place =
        route
            .map(it -> facts.code().place(it.method()))
            .orElseGet(() -> Place.oneOf(Stream.concat(named, Stream.of(log)).toList()));
    String cause = what + message.firstLine();
    return cause.contains("RESTEASY003875")
        ? UnconvertedParameters.explain(place, cause)
        : Kind.FAILED_START.at(
            place,
            cause,
            "Undo your last change, or read on from %s in the log.".formatted(message.code()));
  }
}
