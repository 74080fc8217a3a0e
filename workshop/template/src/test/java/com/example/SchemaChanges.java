package com.example;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/**
 * The breaking changes to schemas that openapi-diff overlooks. A request must go on accepting all
 * that it did, and a response must not start to allow more.
 */
final class SchemaChanges {

  private static final Set<String> ALL_TYPES =
      Set.of("string", "number", "integer", "boolean", "array", "object", "null");

  private final JsonNode released;
  private final JsonNode served;
  private final List<String> breaks = new ArrayList<>();
  private final Set<List<?>> compared = new HashSet<>();

  SchemaChanges(JsonNode released, JsonNode served) {
    this.released = released;
    this.served = served;
  }

  List<String> find() {
    for (var path : released.path("paths").properties()) {
      JsonNode item = served.path("paths").path(path.getKey());
      for (var operation : path.getValue().properties()) {
        String where = operation.getKey() + " " + path.getKey();
        JsonNode before = operation.getValue();
        JsonNode after = item.path(operation.getKey());
        var parameters = parameters(served, item, after);
        parameters(released, path.getValue(), before)
            .forEach(
                (name, it) -> compareHolder(where + ", " + name, it, parameters.get(name), true));
        compareHolder(
            where + ", request", before.get("requestBody"), after.get("requestBody"), true);
        for (var response : before.path("responses").properties()) {
          JsonNode now = after.path("responses").get(response.getKey());
          compareHolder(where + ", response " + response.getKey(), response.getValue(), now, false);
        }
      }
    }
    return breaks;
  }

  private static Map<String, JsonNode> parameters(JsonNode document, JsonNode... owners) {
    Map<String, JsonNode> parameters = new HashMap<>();
    for (JsonNode owner : owners) {
      for (JsonNode declared : owner.path("parameters")) {
        JsonNode it = follow(document, declared);
        parameters.put(it.path("in").asString() + " parameter " + it.path("name").asString(), it);
      }
    }
    return parameters;
  }

  /** A holder of schemas: a parameter, a request body, a response, a header or a media type. */
  private void compareHolder(String where, JsonNode before, JsonNode after, boolean request) {
    if (before == null || after == null) {
      return; // openapi-diff reports what is gone.
    }
    JsonNode old = follow(released, before);
    JsonNode now = follow(served, after);
    if (old.has("schema")) {
      compareSchema(where, old.get("schema"), now.path("schema"), request);
    }
    for (String section : List.of("content", "headers")) {
      for (var entry : old.path(section).properties()) {
        compareHolder(where, entry.getValue(), now.path(section).get(entry.getKey()), request);
      }
    }
  }

  private void compareSchema(String where, JsonNode before, JsonNode after, boolean request) {
    boolean absent = before.path(request ? "readOnly" : "writeOnly").booleanValue(false);
    if (before.isMissingNode() || absent) {
      return;
    }
    Set<String> oldTypes = types(released, before);
    Set<String> newTypes = types(served, after);
    Set<String> extra = new TreeSet<>(request ? oldTypes : newTypes);
    extra.removeAll(request ? newTypes : oldTypes);
    if (!extra.isEmpty()) {
      breaks.add(where + (request ? " no longer accepts " : " can now be ") + extra);
    }
    JsonNode old = follow(released, withoutNull(before));
    JsonNode now = follow(served, withoutNull(after));
    List<JsonNode> allowed = constants(request ? now : old);
    List<JsonNode> possible = constants(request ? old : now);
    if (!allowed.isEmpty() && (possible.isEmpty() || !allowed.containsAll(possible))) {
      breaks.add(where + (request ? " now accepts only " : " is no longer limited to ") + allowed);
    }
    // A schema can contain itself.
    if (compared.add(List.of(old, now, request))) {
      compareChildren(where, old, now, request);
    }
  }

  private void compareChildren(String where, JsonNode old, JsonNode now, boolean request) {
    Map<String, JsonNode> properties = properties(served, now);
    for (var property : properties(released, old).entrySet()) {
      String name = where + ", property " + property.getKey();
      if (properties.containsKey(property.getKey())) {
        compareSchema(name, property.getValue(), properties.get(property.getKey()), request);
      } else {
        breaks.add(name + " is gone");
      }
    }
    for (String keyword : List.of("items", "additionalProperties")) {
      if (old.path(keyword).isObject()) {
        compareSchema(where + ", " + keyword, old.get(keyword), now.path(keyword), request);
      }
    }
    for (String keyword : List.of("oneOf", "anyOf")) {
      for (JsonNode choice : old.path(keyword)) {
        if (choice.has("$ref") && now.path(keyword).valueStream().anyMatch(choice::equals)) {
          compareSchema(where, choice, choice, request);
        }
      }
    }
  }

  private static Map<String, JsonNode> properties(JsonNode document, JsonNode schema) {
    Map<String, JsonNode> properties = new HashMap<>();
    schema
        .path("allOf")
        .forEach(it -> properties.putAll(properties(document, follow(document, it))));
    schema.path("properties").forEachEntry(properties::put);
    return properties;
  }

  private static Set<String> types(JsonNode document, JsonNode declared) {
    JsonNode schema = follow(document, declared);
    JsonNode type = schema.path("type");
    JsonNode choices = schema.has("anyOf") ? schema.get("anyOf") : schema.path("oneOf");
    Set<String> types = new HashSet<>();
    if (!type.isMissingNode()) {
      (type.isArray() ? type : List.of(type)).forEach(it -> types.add(it.asString()));
    } else if (!choices.isEmpty()) {
      choices.forEach(it -> types.addAll(types(document, it)));
    } else {
      types.addAll(schema.has("allOf") ? types(document, schema.at("/allOf/0")) : ALL_TYPES);
    }
    if (types.contains("number")) {
      types.add("integer");
    }
    return types;
  }

  private static List<JsonNode> constants(JsonNode schema) {
    return schema.has("const")
        ? List.of(schema.get("const"))
        : schema.path("enum").valueStream().toList();
  }

  /** The X of "an X, or null", which is how a reference is made nullable. */
  static JsonNode withoutNull(JsonNode schema) {
    JsonNode either = schema.path("anyOf");
    boolean nullable =
        either.size() == 2 && either.path(1).path("type").toString().contains("null");
    return nullable ? either.get(0) : schema;
  }

  private static JsonNode follow(JsonNode document, JsonNode node) {
    String reference = node.path("$ref").asString("");
    return reference.startsWith("#/")
        ? follow(document, document.at(reference.substring(1)))
        : node;
  }
}
