package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Endpoint;
import io.openliberty.guides.checker.code.EndpointParameter;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.server.ServerLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "failed-start",
    level = Level.MISTAKE,
    otherLevelIf = "a converter that the checker cannot see might exist",
    summary = "The application fails at startup or on its first request.",
    explanation = "One parameter without a converter makes every endpoint return 500.",
    needs = Needs.SERVER)
final class FailedStart extends OperationRule {

  private static final String DATES =
      "java\\.time\\.(Instant|Duration|Period|Year(Month)?|(Local|Offset|Zoned)(Date|Time|DateTime))";

  @Override
  void check() {
    if (log.hasFeature("restfulws-.*")) {
      super.check();
    }
    boolean predicted = findings.stream().anyMatch(it -> it.toFinding().isMistake());
    Optional<ServerLog.Message> failure = context.current().failure();
    if (failure.isPresent()) {
      report(failure.get(), "The application did not start. ")
          .about(Topics.FAILED_START)
          .suppresses(Topics.NO_DOCUMENT);
    }

    // Liberty tries again at each request, such as those of --call, so the log is read again.
    ServerLog now = context.deployment().current(log.exists() ? ServerLog.read(log.file()) : log);
    Optional<ServerLog.Message> firstRequest =
        context.deployment().own().flatMap(it -> now.last("SRVE0271E|SRVE0242I", it.name()));
    if (!predicted && firstRequest.isPresent() && firstRequest.get().code().endsWith("E")) {
      report(firstRequest.get(), "The application fails at its first request. ")
          .suppresses(Topics.SERVER_ERRORS);
    }
  }

  private FindingDraft report(ServerLog.Message message, String what) {
    String cause = what + message.firstLine();
    return cause.contains("RESTEASY003875")
        ? reportUnconverted(place(message)).cause(cause)
        : report(place(message))
            .cause(cause)
            .fix("Undo your last change, or read on from %s in the log.", message.code());
  }

  private Place place(ServerLog.Message message) {
    // Jakarta REST names the method that it cannot serve.
    for (Endpoint endpoint : endpoints.all()) {
      String name = endpoint.method().declaringClass().name() + "." + endpoint.method().name();
      if (message.firstLine().contains(name + "(")) {
        return code.place(endpoint.method());
      }
    }
    List<Place> suspects = new ArrayList<>();
    code.classes().stream()
        .filter(
            it -> message.text().matches("(?s).*" + Pattern.quote(it.name().toString()) + "\\b.*"))
        .forEach(it -> suspects.add(code.place(it)));
    suspects.add(Place.of(project.name(log.file())));
    return Place.oneOf(suspects);
  }

  /** Finds, before the first request, a parameter that nothing can make from text. */
  @Override
  void check(Operation operation, Endpoint endpoint) {
    for (EndpointParameter parameter : endpoint.parameters("query|path|matrix")) {
      // Another annotation can bring a converter, and a sub-resource is read only when called.
      boolean standard =
          parameter.use().annotations().stream()
              .allMatch(
                  it -> Annotations.isOpenApi(it) || it.name().toString().startsWith("jakarta."));
      if (standard
          && !endpoint.isLocated()
          && lacksAFactory(parameter.itemType())
          && code.withLibraries().implementations("ws.rs.ext.ParamConverterProvider").isEmpty()) {
        reportUnconverted(code.place(parameter.declaration()))
            .cause(
                "Nothing converts text to the %s that %s takes, so every endpoint returns 500.",
                parameter.itemType(), endpoint)
            .hintIf(
                !context.seesAllClasses()
                    || endpoints.applications().stream().noneMatch(it -> it.serves(endpoint)))
            .suppresses(Topics.SERVER_ERRORS);
      }
    }
  }

  private FindingDraft reportUnconverted(Place place) {
    return report(place)
        .fix(
            "Take the parameter as a String, or write a @Provider that implements ParamConverterProvider for its type.")
        .recipe("recipes/parameters.adoc#converters");
  }

  private boolean lacksAFactory(Type type) {
    if (code.own(type).filter(it -> !it.isEnum()).isEmpty()) {
      return type.name().toString().matches(DATES);
    }
    return code.hierarchy(type).stream()
        .flatMap(it -> it.info().methods().stream())
        .filter(it -> it.name().matches("<init>|valueOf|fromString|fromValue"))
        .noneMatch(it -> it.descriptor().startsWith("(Ljava/lang/String;)"));
  }
}
