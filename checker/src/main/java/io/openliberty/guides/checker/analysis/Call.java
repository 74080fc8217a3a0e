package io.openliberty.guides.checker.analysis;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.Validator;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.server.Server;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A real answer, beside what the document says of it.
 *
 * @param media the entry of the response's {@code content} that the answer falls under
 * @param problems how its body differs from that entry's schema
 * @param schemas by each pointer into the body, the schema that describes that part
 */
public record Call(
    Operation operation,
    String target,
    Server.Response answer,
    Optional<Node> media,
    List<Problem> problems,
    Map<String, Node> schemas) {

  /** {@code schema} describes the part of the body that is wrong or missing. */
  public record Problem(Node schema, String text, Sort sort) {}

  public enum Sort {
    VIOLATION,
    OTHER_NAME,
    NO_JSON
  }

  static Call of(
      Document document,
      Validator validator,
      Operation operation,
      String target,
      Server.Response answer) {
    List<Node> content =
        operation
            .response(answer.status())
            .map(it -> document.follow(it).get("content").children())
            .orElse(List.of());
    Optional<Node> media =
        Stream.of(answer.mediaType(), answer.mediaType().replaceFirst("/.*", "/*"), "*/*")
            .flatMap(type -> content.stream().filter(it -> Json.mediaType(it.key()).equals(type)))
            .findFirst();
    Call call = new Call(operation, target, answer, media, new ArrayList<>(), new HashMap<>());
    call.schema()
        .filter(any -> call.isJson())
        .ifPresent(schema -> call.validate(document, validator, schema));
    return call;
  }

  public boolean isJson() {
    return Json.isJson(answer.mediaType()) && !answer.body().isEmpty();
  }

  /** Empty too if it says nothing. */
  public Optional<Node> schema() {
    return media.map(it -> it.get("schema")).filter(it -> !it.keys().isEmpty());
  }

  public boolean isValidated() {
    return isJson() && schema().isPresent();
  }

  private void validate(Document document, Validator validator, Node schema) {
    Optional<JsonNode> json = Json.parse(answer.body());
    // A String result is sent as it is, without the quotes that would make it a JSON string.
    boolean bareText =
        document.types(schema).equals(List.of("string"))
            && json.filter(it -> it.isContainer() || it.isString()).isEmpty();
    if (json.isEmpty() || bareText) {
      problems.add(
          new Problem(
              schema,
              "it is not " + (bareText ? "a JSON string" : "JSON"),
              bareText ? Sort.NO_JSON : Sort.VIOLATION));
      return;
    }
    pair(document, schema, Node.root(json.get()));
    for (Validator.Violation violation : validator.violations(schema, json.get())) {
      Node holder = schemas.getOrDefault(violation.where(), schema);
      problems.add(
          new Problem(
              document.properties(holder).getOrDefault(violation.property(), holder),
              violation.toString(),
              Sort.VIOLATION));
    }
  }

  /** A schema allows members that it doesn't name, so a validator passes one that is renamed. */
  private void pair(Document document, Node schema, Node value) {
    if (!schema.json().isObject()) {
      return;
    }
    schemas.put(value.pointer(), schema);
    Map<String, Node> properties = value.json().isObject() ? document.properties(schema) : Map.of();
    Node others =
        value.json().isContainer()
            ? document.keyword(schema, value.json().isArray() ? "items" : "additionalProperties")
            : schema;
    for (Node member : value.children()) {
      pair(document, properties.getOrDefault(member.key(), others), member);
      for (Node property :
          properties.containsKey(member.key()) || others.exists()
              ? List.<Node>of()
              : properties.values()) {
        if (!value.has(property.key())
            && Spelling.lettersOf(property.key())
                .matches("(is)?" + Spelling.lettersOf(member.key()))) {
          problems.add(
              new Problem(
                  property,
                  "it has %s where the schema has %s"
                      .formatted(quote(member.key()), quote(property.key())),
                  Sort.OTHER_NAME));
        }
      }
    }
  }
}
