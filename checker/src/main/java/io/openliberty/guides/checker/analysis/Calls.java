package io.openliberty.guides.checker.analysis;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.server.RequestOptions;
import io.openliberty.guides.checker.server.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends each GET that the document's examples make possible, and keeps the responses. */
public final class Calls {

  private final List<Call> all = new ArrayList<>();
  private final Map<String, List<String>> unvalidatedByReason = new LinkedHashMap<>();

  public void send(RuleContext context, Server server) {
    List<Operation> gets =
        context.document().operations().stream()
            .filter(it -> it.httpMethod().equals("GET"))
            .toList();
    requireKnown(context, gets, server.options());

    for (Operation operation : gets) {
      Optional<Request> request = Request.of(context, operation, server.options());
      if (server.options().skips(operation.path())) {
        note(operation, "--skip names it");
      } else if (context.endpoints().target(operation).isEmpty()) {
        note(operation, "no resource method of this project is known to serve it");
      } else if (isEndless(context, operation)) {
        note(operation, "its response has no end");
      } else if (request.isEmpty()) {
        note(operation, "a required parameter has no example, and no --param");
      } else {
        send(context.document(), server, operation, request.get());
      }
    }
  }

  /** A typo in a path that was to be skipped must not get that path called. */
  private static void requireKnown(
      RuleContext context, List<Operation> gets, RequestOptions options) {
    List<Operation> operations = context.document().operations();
    for (String pattern : options.skipped()) {
      if (!context.isShared()
          && operations.stream().noneMatch(it -> RequestOptions.matches(pattern, it.path()))) {
        throw new CannotCheck(
            "--skip %s fits no path of the document, so nothing was called. It has %s"
                .formatted(pattern, Text.firstFew(gets.stream().map(Operation::path).toList())));
      }
    }
  }

  private static boolean isEndless(RuleContext context, Operation operation) {
    return Request.mediaTypes(context.document(), operation).contains("text/event-stream")
        || context.endpoints().serving(operation).stream()
            .anyMatch(it -> it.method().descriptor().contains("SseEventSink"));
  }

  private void send(Document document, Server server, Operation operation, Request request) {
    try {
      Server.Response response = server.get(request.target(), request.headers());
      if (String.valueOf(response.status()).matches("401|403|30[1237]")) {
        note(operation, "it requires authentication, or redirects");
      } else if (response.status() >= 500 && operation.response(response.status()).isEmpty()) {
        note(operation, "it returned " + response.status());
      } else {
        // A --param can be a secret, so the query is not shown.
        String path = request.target().replaceFirst("\\?.*", "");
        Call call = Call.of(document, operation, path, response);
        all.add(call);
        if (!call.isValidated()) {
          boolean json = call.isJson() && !call.isPlainText(document);
          note(operation, json ? "no schema describes its response" : "its response is not JSON");
        }
      }
    } catch (IOException e) {
      note(operation, "the call failed (" + e.getMessage() + ")");
    }
  }

  private void note(Operation operation, String reason) {
    unvalidatedByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(operation.path());
  }

  public List<Call> all() {
    return all;
  }

  /** How many responses were validated, and why the others were not. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add("GET responses validated: " + all.stream().filter(Call::isValidated).count() + ".");
    unvalidatedByReason.forEach(
        (why, paths) -> notes.add("Not validated, since " + why + ": " + Text.firstFew(paths)));
    return notes;
  }

  /** Whether real responses had a value for this schema, and none of them a wrong one. */
  public boolean confirm(Node schema) {
    return all.stream()
            .flatMap(it -> it.schemas().values().stream())
            .anyMatch(it -> it.pointer().equals(schema.pointer()))
        && all.stream()
            .flatMap(it -> it.problems().stream())
            .noneMatch(it -> it.schema().pointer().equals(schema.pointer()));
  }
}
