package io.openliberty.guides.checker.check.setup;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Endpoint;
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

  public static List<Finding> find(RuleContext context) {
    Stream<Finding> start =
        context.current().failure().stream()
            .map(
                it ->
                    explain(context, it, "The application did not start. ")
                        .about(Topics.START)
                        .suppresses(Topics.EMPTY));
    Stream<Finding> firstRequest =
        context.current().all("SRVE0271E|SRVE0242I").stream()
            .filter(
                it -> context.deployment().own().filter(own -> it.names(own.name())).isPresent())
            // Liberty tries again at each request, and may have succeeded since.
            .reduce((earlier, later) -> later)
            .filter(it -> it.code().endsWith("E"))
            .stream()
            .map(
                it ->
                    explain(context, it, "The application fails at its first request. ")
                        .about(Topics.SERVER_ERRORS)
                        .suppresses(Topics.SERVER_ERRORS));
    return Stream.concat(start, firstRequest).toList();
  }

  private static Finding explain(RuleContext context, ServerLog.Message message, String what) {
    // Jakarta REST names the method that it cannot serve.
    Optional<Endpoint> endpoint =
        context.endpoints().all().stream()
            .filter(
                it ->
                    message
                        .firstLine()
                        .contains(
                            it.method().declaringClass().name() + "." + it.method().name() + "("))
            .findFirst();
    Stream<Place> named =
        context.code().classes().stream()
            .filter(
                type ->
                    Pattern.compile(Pattern.quote(type.name().toString()) + "\\b")
                        .matcher(message.text())
                        .find())
            .map(context.code()::place);
    Place log = Place.of(context.project().name(context.log().file()));
    Place place =
        endpoint
            .map(it -> context.code().place(it.method()))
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
