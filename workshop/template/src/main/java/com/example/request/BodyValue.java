package com.example.request;

import static java.util.stream.Collectors.joining;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** A value in a request body, with its schemas. Its key is a property's name or an index. */
record BodyValue(BodyValue parent, int depth, Object key, JsonValue json, List<Schema> schemas) {

  BodyValue child(Object key) {
    var child = new BodyValue(this, depth + 1, key, get(json, key), new ArrayList<>());
    for (Schema schema : schemas) {
      Map<String, Schema> properties = Objects.requireNonNullElse(schema.getProperties(), Map.of());
      Schema other =
          key instanceof Integer ? schema.getItems() : schema.getAdditionalPropertiesSchema();
      child.add(properties.getOrDefault(key, other));
    }
    return child;
  }

  /** Adds a schema, and those that it leads to. A subtype is chosen by its discriminator. */
  void add(Schema schema) {
    if (schema == null || schemas.stream().anyMatch(known -> known == schema)) {
      return;
    }
    schemas.add(schema);
    add(ApiDocument.schema(schema.getRef()));
    Objects.requireNonNullElse(schema.getAllOf(), List.<Schema>of()).forEach(this::add);
    List<Schema> either = Objects.requireNonNullElse(schema.getAnyOf(), List.of());
    if (either.size() == 2 && List.of(SchemaType.NULL).equals(either.get(1).getType())) {
      add(either.get(json == JsonValue.NULL ? 1 : 0));
    }
    var types = schema.getDiscriminator();
    if (types != null && types.getMapping() != null && json instanceof JsonObject object) {
      String type = object.getString(types.getPropertyName(), "");
      add(ApiDocument.schema(types.getMapping().get(type)));
    }
  }

  /** A keyword's value in the first schema that has it, or null. */
  <T> T keyword(Function<Schema, T> getter) {
    for (Schema schema : schemas) {
      if (getter.apply(schema) != null) {
        return getter.apply(schema);
      }
    }
    return null;
  }

  boolean isReadOnly() {
    return Boolean.TRUE.equals(keyword(Schema::getReadOnly));
  }

  boolean allows(SchemaType type) {
    List<SchemaType> types = keyword(Schema::getType);
    return types == null ? !schemas.isEmpty() : types.contains(type);
  }

  /** An array's items, or an object's properties that are not read-only. */
  Stream<BodyValue> children() {
    if (json instanceof JsonObject object) {
      return object.keySet().stream().map(this::child).filter(it -> !it.isReadOnly());
    }
    return IntStream.range(0, json instanceof JsonArray it ? it.size() : 0).mapToObj(this::child);
  }

  void walk(Consumer<BodyValue> action) {
    action.accept(this);
    children().forEach(child -> child.walk(action));
  }

  /** What another body has in this value's place, or null. */
  JsonValue findIn(JsonValue body) {
    return parent == null ? body : get(parent.findIn(body), key);
  }

  private static JsonValue get(JsonValue json, Object key) {
    if (json instanceof JsonArray array && key instanceof Integer index && !array.isEmpty()) {
      return array.get(Math.min(index, array.size() - 1)); // A Set may have dropped duplicates.
    }
    return json instanceof JsonObject object ? object.get(key) : null;
  }

  /** As in {@code authors[0].name}. */
  String path() {
    String step = key instanceof Integer ? "[" + key + "]" : depth == 1 ? "" + key : "." + key;
    return depth == 1 ? step : parent.path() + step;
  }

  /** This value as JSON text, without read-only properties, and with only the values to keep. */
  String text(Predicate<BodyValue> keep) {
    Stream<BodyValue> kept = children().filter(keep);
    return switch (json.getValueType()) {
      case OBJECT ->
          kept.map(it -> BodyReader.JSONB.toJson(it.key) + ":" + it.text(keep))
              .collect(joining(",", "{", "}"));
      case ARRAY -> kept.map(it -> it.text(keep)).collect(joining(",", "[", "]"));
      default -> json.toString();
    };
  }
}
