package io.openliberty.guides.checker.analysis;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.Validator;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.server.Server;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A real response, beside what the document says of it.
 *
 * @param media the entry of the documented {@code content} that the response falls under
 * @param problems how its body differs from that entry's schema
 * @param schemas by each pointer into the body, the schema that describes that part
 */
public record Call(
    Operation operation,
    String target,
    Server.Response response,
    Optional<Node> media,
    List<Problem> problems,
    Map<String, Node> schemas) {

  /** {@code schema} describes the part of the body that is wrong or missing. */
  public record Problem(Node schema, String text, Kind kind) {}

  public enum Kind {
    VIOLATION,
    OTHER_NAME,
    UNRELATED
  }

  static Call of(Document document, Operation operation, String target, Server.Response response) {
    List<Node> content = document.content(operation, response.status());
    Optional<Node> media =
        Stream.of(response.mediaType(), response.mediaType().replaceFirst("/.*", "/*"), "*/*")
            .flatMap(type -> content.stream().filter(it -> Json.mediaType(it.key()).equals(type)))
            .findFirst();
    Call call = new Call(operation, target, response, media, new ArrayList<>(), new HashMap<>());
    if (call.isValidated() && !call.isPlainText(document)) {
      call.validate(document, call.schema().orElseThrow());
    }
    return call;
  }

  /** Whether it has a body, and its media type says that this is JSON. */
  public boolean isJson() {
    return Json.isJson(response.mediaType()) && !response.body().isEmpty();
  }

  /** A String result is sent as it is, without the quotes that would make it a JSON string. */
  public boolean isPlainText(Document document) {
    Optional<JsonNode> json = Json.parse(response.body());
    boolean string = schema().map(document::types).equals(Optional.of(List.of("string")));
    return isJson() && json.filter(it -> !string || it.isContainer() || it.isString()).isEmpty();
  }

  /** Empty too if it says nothing. */
  public Optional<Node> schema() {
    return media.map(it -> it.get("schema")).filter(it -> !it.keys().isEmpty());
  }

  public boolean isValidated() {
    return isJson() && schema().isPresent();
  }

  /** The start of a message about it. */
  @Override
  public String toString() {
    return "GET %s returned %d".formatted(target, response.status());
  }

  private void validate(Document document, Node schema) {
    JsonNode json = Json.parse(response.body()).orElseThrow();
    pair(document, schema, Node.root(json));
    for (Validator.Violation violation : document.violations(schema, json)) {
      Node holder = schemas.getOrDefault(violation.where(), schema);
      Node broken = document.properties(holder).getOrDefault(violation.property(), holder);
      problems.add(new Problem(broken, violation.toString(), Kind.VIOLATION));
    }
  }

  /** A schema allows properties that it doesn't name, so a validator passes renamed ones. */
  private void pair(Document document, Node schema, Node value) {
    if (!schema.json().isObject()) {
      return;
    }
    schemas.put(value.pointer(), schema);
    if (!value.json().isContainer()) {
      return;
    }
    Map<String, Node> documented = value.json().isObject() ? document.properties(schema) : Map.of();
    Node others =
        document.keyword(schema, value.json().isArray() ? "items" : "additionalProperties");
    for (Node child : value.children()) {
      pair(document, documented.getOrDefault(child.key(), others), child);
      if (!documented.containsKey(child.key()) && !others.exists()) {
        for (Node property : documented.values()) {
          if (!value.has(property.key()) && Spelling.isVariant(property.key(), child.key())) {
            String text =
                "it has %s where the schema has %s"
                    .formatted(quote(child.key()), quote(property.key()));
            problems.add(new Problem(property, text, Kind.OTHER_NAME));
          }
        }
      }
    }
    document
        .sharesNoProperty(schema, value.json())
        .ifPresent(text -> problems.add(new Problem(schema, text, Kind.UNRELATED)));
  }
}
