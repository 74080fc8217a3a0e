package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds the changes to a document that break its clients, mostly through openapi-diff. */
final class BreakingChanges {

  private static final List<String> BOUNDS =
      List.of("minLength", "minItems", "maxItems", "exclusiveMinimum", "exclusiveMaximum");

  private BreakingChanges() {}

  static List<String> between(JsonNode released, JsonNode served) {
    Set<String> lost = names(released);
    lost.removeAll(names(served));
    List<String> breaks = new ArrayList<>(lost.stream().map(it -> "Gone: " + it).toList());
    breaks.addAll(new SchemaChanges(released, served).find());

    ChangedOpenApi changes = OpenApiCompare.fromContents(as30(released), as30(served));
    if (!changes.isCompatible()) {
      ByteArrayOutputStream report = new ByteArrayOutputStream();
      new ConsoleRender().render(changes, new OutputStreamWriter(report, UTF_8));
      // The report names the operation, but not always the property.
      breaks.add(report.toString(UTF_8) + "Changed properties: " + changed(released, served));
    }
    return breaks;
  }

  /** Clients rely on these too, and openapi-diff lets them go. */
  private static Set<String> names(JsonNode document) {
    Set<String> names = new TreeSet<>(document.findValuesAsString("operationId"));
    for (var schema : document.at("/components/schemas").properties()) {
      for (String property : schema.getValue().path("properties").propertyNames()) {
        names.add(schema.getKey() + "." + property);
      }
    }
    for (var path : document.path("paths").properties()) {
      for (var operation : path.getValue().properties()) {
        JsonNode security = operation.getValue().path("security");
        boolean open = (security.isArray() ? security : document.path("security")).isEmpty();
        if (operation.getValue().has("responses") && open) {
          names.add(operation.getKey() + " " + path.getKey() + " without authentication");
        }
      }
    }
    return names;
  }

  private static List<String> changed(JsonNode released, JsonNode served) {
    List<String> changed = new ArrayList<>();
    for (var schema : released.at("/components/schemas").properties()) {
      JsonNode now = served.at("/components/schemas").path(schema.getKey()).path("properties");
      for (var property : schema.getValue().path("properties").properties()) {
        if (!property.getValue().equals(now.get(property.getKey()))) {
          changed.add(schema.getKey() + "." + property.getKey());
        }
      }
    }
    return changed;
  }

  /** openapi-diff knows only OpenAPI 3.0, and of the bounds only minimum, maximum and maxLength. */
  private static String as30(JsonNode document) {
    ObjectNode copy = ((ObjectNode) document).deepCopy().put("openapi", "3.0.3");
    simplify(copy.path("paths"));
    copy.path("components").properties().stream()
        .filter(section -> !section.getKey().equals("securitySchemes"))
        .forEach(section -> simplify(section.getValue()));
    return copy.toString();
  }

  private static void simplify(JsonNode node) {
    if (node instanceof ObjectNode schema) {
      // SchemaChanges compares types and enums, which openapi-diff gets wrong for OpenAPI 3.1.
      if (SchemaChanges.withoutNull(schema) instanceof ObjectNode other && other != schema) {
        schema.remove("anyOf");
        schema.setAll(other);
      }
      // A value that is an object is the schema of a property named "type" or "enum".
      Stream.of("type", "enum").filter(it -> !schema.path(it).isObject()).forEach(schema::remove);
      for (String bound : BOUNDS) {
        if (schema.path(bound).isNumber()) {
          schema.set(bound.matches("(?i).*min.*") ? "minimum" : "maximum", schema.remove(bound));
        }
      }
    }
    node.forEach(BreakingChanges::simplify);
  }
}
