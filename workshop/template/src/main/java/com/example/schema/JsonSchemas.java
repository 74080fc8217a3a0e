package com.example.schema;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Hands the document's schemas to the validator, with only the rules that it is to judge. */
final class JsonSchemas {

  /** The rest, such as required and maxLength, is for Bean Validation, which has its own words. */
  private static final List<String> JUDGED =
      List.of(
          "type", "format", "enum", "examples", "$ref", "items", "additionalProperties", "allOf");

  private static final Map<String, ?> NULL = Map.of("type", "null");
  private static final Map<String, ?> IGNORED = Map.of("readOnly", true);
  private static final JsonMapper JSON = new JsonMapper();
  private static final SchemaRegistry VALIDATOR =
      SchemaRegistry.withDefaultDialect(
          Dialect.builder(Dialects.getDraft202012())
              .formats(ValueType.ALL)
              .keyword(new NonValidationKeyword("components"))
              .build());

  private final JsonNode components;

  JsonSchemas(Map<String, Schema> shared) {
    Map<String, Object> schemas = new HashMap<>();
    shared.forEach((name, schema) -> schemas.put(name, plain(schema)));
    components = JSON.valueToTree(Map.of("schemas", schemas));
  }

  com.networknt.schema.Schema compile(Schema schema) {
    var whole = JSON.createObjectNode().set("allOf", JSON.valueToTree(List.of(plain(schema))));
    return VALIDATOR.getSchema(whole.set("components", components));
  }

  /** A part of the document as maps and lists, from which Jackson can make JSON. */
  private static Object plain(Object part) {
    if (part instanceof List<?> list) {
      return list.stream().map(it -> it == null ? null : plain(it)).toList();
    }
    return part instanceof Schema schema ? rulesOf(schema) : part;
  }

  private static Object rulesOf(Schema schema) {
    // Liberty calls a byte[] a string, though JSON-B takes numbers.
    if (schema.getBooleanSchema() != null || "binary".equals(schema.getFormat())) {
      return true;
    }
    // Only its example tells a LocalDateTime from a date-time, which must have an offset.
    if ("date-time".equals(schema.getFormat())
        && ("" + schema.getExamples()).matches("\\[[^T]+T[\\d:.]+]")) {
      schema.setFormat("local-date-time");
    }
    Map<String, Object> rules = new HashMap<>(schema.getAll());
    rules.keySet().retainAll(JUDGED);
    rules.replaceAll((keyword, value) -> plain(value));
    if (schema.getProperties() != null) {
      Map<String, Object> members = new HashMap<>();
      schema.getProperties().forEach((name, it) -> members.put(name, member(schema, name, it)));
      rules.put("properties", members);
    }
    List<Schema> forms = schema.getOneOf() == null ? schema.getAnyOf() : schema.getOneOf();
    if (forms != null) {
      var real = forms.stream().filter(it -> !List.of(SchemaType.NULL).equals(it.getType()));
      List<?> others = real.map(JsonSchemas::plain).toList();
      rules.put("if", others.size() < forms.size() ? NULL : false);
      rules.put("else", Map.of(others.size() == 1 ? "allOf" : "anyOf", others));
    }
    return rules;
  }

  /** Clients send back what is read-only, and null for what they leave out. Both are ignored. */
  private static Object member(Schema owner, String name, Schema member) {
    Object rules = rulesOf(member);
    if (Boolean.TRUE.equals(member.getReadOnly())) {
      return IGNORED;
    } else if (owner.getRequired() != null && owner.getRequired().contains(name)) {
      return rules;
    }
    return Map.of("if", NULL, "then", Map.of("if", rules, "else", IGNORED), "else", rules);
  }
}
