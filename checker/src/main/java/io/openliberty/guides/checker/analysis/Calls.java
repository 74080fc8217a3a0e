package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.Validator;
import io.openliberty.guides.checker.finding.CannotCheck;
import io.openliberty.guides.checker.finding.Text;
import io.openliberty.guides.checker.server.RequestOptions;
import io.openliberty.guides.checker.server.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The answers to each GET that the document's examples make possible.
 *
 * @param notes what was not called, or not validated, and why
 */
public record Calls(List<Call> answers, List<String> notes) {
  public static final Calls NONE = new Calls(List.of(), List.of());

  public static Calls send(RuleContext context, Server server) {
    Validator validator = new Validator(context.document());
    List<Call> answers = new ArrayList<>();
    Map<String, List<String>> reasons = new LinkedHashMap<>();
    List<Operation> gets =
        context.document().operations().stream()
            .filter(it -> it.httpMethod().equals("GET"))
            .toList();
    requireKnown(context, gets, server.options());
    for (Operation operation : gets) {
      Optional<Request> request = Request.of(context, operation, server.options());
      obstacle(context, operation, server.options())
          .or(
              () ->
                  request.isEmpty()
                      ? Optional.of("a required parameter has no example, and no --param")
                      : Optional.empty())
          .or(
              () ->
                  send(
                      context.document(),
                      validator,
                      server,
                      operation,
                      request.orElseThrow(),
                      answers))
          .ifPresent(
              why -> reasons.computeIfAbsent(why, any -> new ArrayList<>()).add(operation.path()));
    }
    List<String> notes =
        new ArrayList<>(
            List.of(
                "GETs answered and validated: "
                    + answers.stream().filter(Call::isValidated).count()
                    + "."));
    reasons.forEach(
        (why, paths) -> notes.add("Not validated, since " + why + ": " + Text.firstFew(paths)));
    return new Calls(answers, notes);
  }

  /** A slip in a path that was to be skipped must not get that path called. */
  private static void requireKnown(
      RuleContext context, List<Operation> gets, RequestOptions options) {
    for (String pattern : options.skipped()) {
      if (!context.isShared()
          && context.document().operations().stream()
              .noneMatch(it -> RequestOptions.matches(pattern, it.path()))) {
        throw new CannotCheck(
            "--skip %s fits no path of the document, so nothing was called. It has %s"
                .formatted(pattern, Text.firstFew(gets.stream().map(Operation::path).toList())));
      }
    }
  }

  private static Optional<String> obstacle(
      RuleContext context, Operation operation, RequestOptions options) {
    if (options.skips(operation.path())) {
      return Optional.of("--skip names it");
    }
    if (context.endpoints().target(operation).isEmpty()) {
      return Optional.of("no resource method of this project is known to serve it");
    }
    boolean endless =
        Request.mediaTypes(context.document(), operation).contains("text/event-stream")
            || context.endpoints().serving(operation).stream()
                .anyMatch(endpoint -> endpoint.method().toString().contains("SseEventSink"));
    return Optional.of("its answer has no end").filter(any -> endless);
  }

  /** Returns the reason if the answer is not held to a schema. */
  private static Optional<String> send(
      Document document,
      Validator validator,
      Server server,
      Operation operation,
      Request request,
      List<Call> answers) {
    try {
      Server.Response answer = server.get(request.target(), request.headers());
      if (String.valueOf(answer.status()).matches("401|403|30[1237]")) {
        return Optional.of("it wants a login, or redirects");
      }
      if (answer.status() >= 500 && operation.response(answer.status()).isEmpty()) {
        return Optional.of("it answered " + answer.status());
      }
      // A --param can be a key, so the query is not shown.
      Call call =
          Call.of(
              document, validator, operation, request.target().replaceFirst("\\?.*", ""), answer);
      answers.add(call);
      return Optional.of(
              call.isJson() ? "no schema describes its answer" : "its answer is not JSON")
          .filter(any -> !call.isValidated());
    } catch (IOException e) {
      return Optional.of("the call failed (" + e.getMessage() + ")");
    }
  }

  /** Whether real answers had a value for this schema, and none of them a wrong one. */
  public boolean confirm(Node schema) {
    return answers.stream()
            .flatMap(it -> it.schemas().values().stream())
            .anyMatch(it -> it.pointer().equals(schema.pointer()))
        && answers.stream()
            .flatMap(it -> it.problems().stream())
            .noneMatch(it -> it.schema().pointer().equals(schema.pointer()));
  }
}
