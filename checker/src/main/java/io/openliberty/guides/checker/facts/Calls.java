package io.openliberty.guides.checker.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Words;
import io.openliberty.guides.checker.server.Server;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The answers to each GET that the document's examples make possible.
 *
 * @param notes what was not called, or not judged, and why
 */
public record Calls(List<Call> answers, List<String> notes) {
  public record Call(Operation operation, String target, Server.Answer answer) {}

  public static Calls send(Facts facts, Server server) {
    List<Call> answers = new ArrayList<>();
    Map<String, List<String>> skipped = new LinkedHashMap<>();
    for (Operation operation : facts.document().operations()) {
      if (operation.verb().equals("GET")) {
        send(facts, server, operation, answers)
            .ifPresent(
                why ->
                    skipped.computeIfAbsent(why, any -> new ArrayList<>()).add(operation.path()));
      }
    }
    List<String> notes =
        new ArrayList<>(List.of("GETs answered and validated: " + answers.size() + "."));
    skipped.forEach(
        (why, paths) -> notes.add("Not validated, since " + why + ": " + Words.some(paths)));
    return new Calls(answers, notes);
  }

  /** Returns the reason if it adds no answer. */
  private static Optional<String> send(
      Facts facts, Server server, Operation operation, List<Call> answers) {
    Document document = facts.document();
    Optional<String> template = facts.endpoints().target(operation);
    if (template.isEmpty()) {
      return Optional.of("no resource method of this project is known to serve it");
    }
    List<String> mediaTypes =
        operation.node().get("responses").children().stream()
            .filter(response -> response.key().startsWith("2"))
            .flatMap(response -> document.follow(response).get("content").keys().stream())
            .toList();
    if (mediaTypes.contains("text/event-stream")
        || facts.endpoints().routes(operation).stream()
            .anyMatch(route -> route.method().toString().contains("SseEventSink"))) {
      return Optional.of("its answer has no end");
    }
    String path = template.get().isEmpty() ? "/" : template.get();
    List<String> query = new ArrayList<>();
    Map<String, String> headers = new HashMap<>();
    headers.put(
        "Accept",
        mediaTypes.stream()
            .filter(Json::isJson)
            .findFirst()
            .map(json -> json + ", */*;q=0.5")
            .orElse("*/*"));
    for (Node parameter : document.parameters(operation)) {
      if (parameter.text("required").equals("true") && !parameter.text("style").equals("matrix")) {
        Optional<String> example = example(document, parameter);
        if (example.isEmpty()) {
          return Optional.of("a required parameter has no example");
        }
        String name = parameter.text("name");
        switch (parameter.text("in")) {
          case "path" -> path = path.replace("{" + name + "}", encode(example.get()));
          case "query" -> query.add(encode(name) + "=" + encode(example.get()));
          case "header" -> headers.put(name, example.get());
          default ->
              headers.merge(
                  "Cookie", name + "=" + example.get(), (one, other) -> one + "; " + other);
        }
      }
    }
    if (path.contains("{")) {
      return Optional.of("a required parameter has no example");
    }
    String target =
        path.replace(" ", "%20") + (query.isEmpty() ? "" : "?" + String.join("&", query));
    try {
      Server.Answer answer = server.get(target, headers);
      if (String.valueOf(answer.status()).matches("401|403|30[1237]")) {
        return Optional.of("it wants a login, or redirects");
      }
      if (answer.status() >= 500 && operation.response(answer.status()).isEmpty()) {
        return Optional.of("it answered " + answer.status());
      }
      answers.add(new Call(operation, target, answer));
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("the call failed (" + e.getMessage() + ")");
    }
  }

  private static Optional<String> example(Document document, Node parameter) {
    Stream<Node> own =
        Stream.concat(
            Stream.of(parameter.get("example")),
            parameter.get("examples").children().stream()
                .map(it -> document.follow(it).get("value")));
    Stream<Node> ofSchema =
        Stream.of("example", "examples", "default", "const", "enum")
            .map(it -> document.keyword(parameter.get("schema"), it));
    // Of a list, the first item will do.
    return Stream.concat(own, ofSchema)
        .map(node -> node.json().isArray() ? node.at("/0") : node)
        .map(Node::text)
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
