package com.example.request;

import static java.util.stream.Collectors.joining;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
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
record BodyValue(BodyValue parent, Object key, JsonValue json, List<Schema> schemas) {

  private static final Map<String, Integer> BITS =
      Map.of("int8", 8, "int16", 16, "int32", 32, "int64", 64);
  private static final Map<String, Integer> LENGTHS = Map.of("char", 1, "uuid", 36);

  BodyValue child(Object key) {
    var child = new BodyValue(this, key, get(json, key), new ArrayList<>());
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

  int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  /** As in {@code authors[0].name}. */
  String path() {
    String above = parent.parent == null ? "" : parent.path();
    return key instanceof Integer
        ? above + "[" + key + "]"
        : above.isEmpty() ? key.toString() : above + "." + key;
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

  /** Whether Java can hold the value as it is. Constraints are left to Bean Validation. */
  boolean fits() {
    String format = String.valueOf(keyword(Schema::getFormat));
    if (json instanceof JsonNumber number && allows(SchemaType.NUMBER)) {
      double held = format.equals("float") ? (float) number.doubleValue() : number.doubleValue();
      return Double.isFinite(held) || keyword(Schema::getFormat) == null;
    } else if (json instanceof JsonNumber number && allows(SchemaType.INTEGER)) {
      boolean whole = number.bigDecimalValue().stripTrailingZeros().scale() <= 0;
      return whole
          && number.bigIntegerValue().bitLength() < BITS.getOrDefault(format, Integer.MAX_VALUE);
    } else if (json instanceof JsonString text && allows(SchemaType.STRING)) {
      List<Object> constants = keyword(Schema::getEnumeration);
      int length = text.getString().length();
      return constants == null
          ? length == LENGTHS.getOrDefault(format, length)
          : constants.contains(text.getString());
    }
    return json == JsonValue.NULL || allows(typeOf(json));
  }

  /** Whether the schema is that of a plain string, a number or a boolean. */
  boolean isPrimitive() {
    return keyword(Schema::getType) != null
        && expected().matches("an? (string|char|boolean|number|float|double|int.*)");
  }

  /** The document calls a byte[] a binary string, though JSON-B takes an array. */
  boolean isScalar() {
    return keyword(Schema::getType) != null && !expected().matches("an? (object|array|binary)");
  }

  boolean isDiscriminator() {
    var types = parent.keyword(Schema::getDiscriminator);
    return types != null && key.equals(types.getPropertyName());
  }

  /** As in "an int32", "a date" or "an object". */
  String expected() {
    if (keyword(Schema::getEnumeration) != null) {
      return "one of " + keyword(Schema::getEnumeration);
    }
    String format = keyword(Schema::getFormat);
    return withArticle(format == null ? keyword(Schema::getType).get(0) : format);
  }

  static String withArticle(Object noun) {
    return (noun.toString().matches("[aeio].*") ? "an " : "a ") + noun;
  }

  static SchemaType typeOf(JsonValue json) {
    boolean bool = json == JsonValue.TRUE || json == JsonValue.FALSE;
    return bool ? SchemaType.BOOLEAN : SchemaType.valueOf(json.getValueType().name());
  }
}
