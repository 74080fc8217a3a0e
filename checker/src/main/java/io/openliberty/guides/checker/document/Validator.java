package io.openliberty.guides.checker.document;

import com.networknt.schema.Error;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Validates values against a document's schemas, in the dialect of its OpenAPI version. */
public final class Validator {
  /** Validators read other formats, such as uri and email, more strictly than clients do. */
  private static final String ASSERTED_FORMATS = "date|date-time|time|uuid";

  private final Document document;
  private final SchemaRegistry registry;

  /**
   * {@code where} is a JSON pointer into the value. {@code property} is the one that is missing.
   */
  public record Violation(String where, String keyword, String property, String message) {
    Violation(String where, Error error) {
      this(
          where, error.getKeyword(), Objects.toString(error.getProperty(), ""), error.getMessage());
    }

    @Override
    public String toString() {
      return where.isEmpty() ? message : "at " + where + ", " + message;
    }
  }

  Validator(Document document) {
    this.document = document;
    SchemaRegistryConfig config =
        SchemaRegistryConfig.builder()
            .formatAssertionsEnabled(true)
            .preloadSchema(false)
            .locale(Locale.ENGLISH)
            .build();
    // Under Maven, the validator would warn of each keyword that only OpenAPI has.
    Dialect dialect =
        Dialect.builder(
                document.isVersion30() ? Dialects.getOpenApi30() : Dialects.getDraft202012())
            .unknownKeywordFactory((name, context) -> new NonValidationKeyword(name))
            .build();
    registry =
        SchemaRegistry.withDefaultDialect(
            dialect,
            builder ->
                builder
                    .schemaRegistryConfig(config)
                    .schemaLoader(loader -> loader.allow(elsewhere -> false)));
  }

  List<Violation> violations(Node schema, JsonNode value) {
    if (!schema.json().isObject()) {
      return List.of();
    }
    ObjectNode whole = JsonNodeFactory.instance.objectNode();
    whole.putArray("allOf").add(schema.json());
    Stream.of("components", "paths")
        .filter(document.root()::has)
        .forEach(key -> whole.set(key, document.root().get(key).json()));
    try {
      return registry.getSchema(whole).validate(value).stream()
          .filter(error -> !isExcused(error))
          .map(it -> new Violation(it.getInstanceLocation().toString(), it))
          .toList();
    } catch (SchemaException | JacksonException | IllegalArgumentException | StackOverflowError e) {
      return List.of();
    }
  }

  private boolean isExcused(Error error) {
    if (error.getKeyword().equals("format")) {
      return !Json.text(error.getSchemaNode()).matches(ASSERTED_FORMATS);
    }
    if (!error.getKeyword().equals("required")) {
      return false;
    }
    // A property that travels one way is required only in that direction.
    return document.objects().stream()
        .filter(schema -> schema.get("required").json().equals(error.getSchemaNode()))
        .map(schema -> schema.get("properties").get(error.getProperty()))
        .anyMatch(it -> it.text("readOnly").equals("true") || it.text("writeOnly").equals("true"));
  }
}
