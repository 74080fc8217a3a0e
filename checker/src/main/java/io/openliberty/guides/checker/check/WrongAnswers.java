package io.openliberty.guides.checker.check;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.Validator;
import io.openliberty.guides.checker.facts.Calls;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Words;
import io.openliberty.guides.checker.server.Server;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Answers of the running server that the document does not allow. */
public final class WrongAnswers {
  private static final Kind KIND = new Kind("wrong-answer", "recipes/json.adoc#member-names");
  private static final Kind STATUS =
      new Kind("undocumented-answer", "recipes/responses.adoc#exception-mappers");

  private WrongAnswers() {}

  public static List<Finding> find(Facts facts, List<Calls.Call> calls) {
    Validator validator = new Validator(facts.document());
    return calls.stream().flatMap(call -> check(facts, validator, call).stream()).toList();
  }

  private static Optional<Finding> check(Facts facts, Validator validator, Calls.Call call) {
    Server.Answer answer = call.answer();
    Operation operation = call.operation();
    Place place = facts.origins().of(operation.node().get("responses").pointer());
    String answered = "GET %s answered %d".formatted(call.target(), answer.status());
    Optional<Node> response = operation.response(answer.status()).map(facts.document()::follow);
    if (response.isEmpty()) {
      return Optional.of(
          STATUS
              .at(
                  place,
                  answered + ", which the document does not list.",
                  "Add @APIResponse(responseCode = \"%d\"), or correct the code or the example."
                      .formatted(answer.status()))
              .about(UnservedOperations.subject(operation)));
    }
    Optional<String> missing = missingHeader(facts.document(), response.get(), answer);
    if (missing.isPresent()) {
      return Optional.of(
          KIND.see("recipes/responses.adoc#headers")
              .at(
                  place,
                  "%s without the header %s, which the document requires."
                      .formatted(answered, missing.get()),
                  "Send the header, or take required out of its description."));
    }
    List<Node> content = response.get().get("content").children();
    if (content.isEmpty() || answer.body().isEmpty()) {
      return Optional.empty();
    }
    Optional<Node> media =
        Stream.of(answer.mediaType(), answer.mediaType().replaceFirst("/.*", "/*"), "*/*")
            .flatMap(type -> content.stream().filter(it -> Json.mediaType(it.key()).equals(type)))
            .findFirst();
    if (media.isEmpty()) {
      return Optional.of(
          STATUS
              .at(
                  place,
                  "%s with %s, where the document has %s."
                      .formatted(
                          answered,
                          quote(answer.mediaType()),
                          Words.some(content.stream().map(Node::key).toList())),
                  "Make @Produces and the mediaType of @Content agree.")
              .about(response.get().get("content").pointer()));
    }
    return Optional.of(media.get().get("schema"))
        .filter(any -> Json.isJson(answer.mediaType()))
        .flatMap(schema -> flaw(facts.document(), validator, schema, answer.body()))
        .map(
            flaw ->
                KIND.at(
                        place,
                        "%s with a body that differs from its schema: %s."
                            .formatted(answered, flaw),
                        "Correct the schema, or what the method sends.")
                    .about(NamingStrategy.JSON));
  }

  private static Optional<String> missingHeader(
      Document document, Node response, Server.Answer answer) {
    return response.get("headers").children().stream()
        .filter(header -> document.follow(header).text("required").equals("true"))
        .map(Node::key)
        .filter(name -> !answer.headers().contains(name.toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  private static Optional<String> flaw(
      Document document, Validator validator, Node schema, String body) {
    // A String result is sent as it is, and documented as a string whatever it holds.
    if (document.types(schema).equals(List.of("string"))) {
      return Optional.empty();
    }
    Optional<JsonNode> json = Json.parse(body);
    if (json.isEmpty()) {
      return Optional.of("it is not JSON");
    }
    List<Validator.Violation> violations = validator.violations(schema, json.get());
    return renamed(document, schema, Node.root(json.get()))
        .findFirst()
        .or(() -> Optional.of(Words.some(violations)).filter(any -> !violations.isEmpty()));
  }

  /** A schema allows members that it doesn't name, so a validator passes one that is renamed. */
  private static Stream<String> renamed(Document document, Node schema, Node value) {
    if (value.json().isArray()) {
      Node items = document.keyword(schema, "items");
      return value.children().stream().flatMap(item -> renamed(document, items, item));
    }
    Map<String, Node> properties = document.properties(schema);
    return value.children().stream()
        .flatMap(
            member -> {
              Node property = properties.get(member.key());
              if (property != null) {
                return renamed(document, property, member);
              }
              Stream<String> twins =
                  properties.keySet().stream()
                      .filter(
                          name ->
                              !value.has(name)
                                  && Words.letters(name)
                                      .matches("(is)?" + Words.letters(member.key())))
                      .map(
                          name ->
                              "it has %s where the schema has %s"
                                  .formatted(quote(member.key()), quote(name)));
              return Stream.concat(
                  twins,
                  renamed(document, document.keyword(schema, "additionalProperties"), member));
            });
  }
}
