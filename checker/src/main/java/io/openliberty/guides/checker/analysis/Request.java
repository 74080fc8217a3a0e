package io.openliberty.guides.checker.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.server.RequestOptions;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The GET that an operation's examples, and the user's own values, make possible. */
record Request(String target, Map<String, String> headers) {
  /** Empty if a required parameter has no value. */
  static Optional<Request> of(RuleContext context, Operation operation, RequestOptions options) {
    Document document = context.document();
    String path = context.endpoints().target(operation).filter(it -> !it.isEmpty()).orElse("/");
    List<String> query = new ArrayList<>();
    Map<String, String> headers = new HashMap<>();
    Optional<String> json =
        mediaTypes(document, operation).stream().filter(Json::isJson).findFirst();
    headers.put("Accept", json.map(it -> it + ", */*;q=0.5").orElse("*/*"));
    for (Node parameter : document.parameters(operation)) {
      String name = parameter.text("name");
      boolean given = options.parameters().containsKey(name);
      boolean supplied =
          parameter.text("in").equals("header") && options.headers().containsKey(name);
      if ((given || parameter.text("required").equals("true"))
          && !supplied
          && !parameter.text("style").equals("matrix")) {
        Optional<String> value =
            Optional.ofNullable(options.parameters().get(name))
                .or(() -> example(document, parameter));
        if (value.isEmpty()) {
          return Optional.empty();
        }
        switch (parameter.text("in")) {
          case "path" -> path = path.replace("{" + name + "}", encode(value.get()));
          case "query" -> query.add(encode(name) + "=" + encode(value.get()));
          case "header" -> headers.put(name, value.get());
          default ->
              headers.merge("Cookie", name + "=" + value.get(), (one, other) -> one + "; " + other);
        }
      }
    }
    String target =
        path.replace(" ", "%20") + (query.isEmpty() ? "" : "?" + String.join("&", query));
    return path.contains("{") ? Optional.empty() : Optional.of(new Request(target, headers));
  }

  static List<String> mediaTypes(Document document, Operation operation) {
    return operation.node().get("responses").children().stream()
        .filter(response -> response.key().startsWith("2"))
        .flatMap(response -> document.follow(response).get("content").keys().stream())
        .toList();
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
