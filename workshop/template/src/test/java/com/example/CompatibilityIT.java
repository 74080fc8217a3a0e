package com.example;

import static com.example.DocumentIT.SERVER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Once {@code mvn verify -Dsave} has saved the document, no change may break its callers. */
class CompatibilityIT {

  private static final Path RELEASED = Path.of("src/test/resources/released-openapi.yaml");
  private static final String ADVICE =
      "This breaks callers of " + RELEASED + ". If you mean to, run mvn verify -Dsave.\n";
  private static final List<String> BOUNDS =
      List.of("minLength", "minItems", "maxItems", "exclusiveMinimum", "exclusiveMaximum");

  @TestFactory
  List<DynamicTest> nothingBreaksCallers() throws IOException {
    byte[] document = SERVER.path("openapi").request().get(byte[].class);
    JsonNode served = new YAMLMapper().readTree(document);
    if (Boolean.getBoolean("save")) {
      assertTrue(served.path("paths").size() > 0, "The document is empty, so it was not saved.");
      Files.createDirectories(RELEASED.getParent());
      Files.write(RELEASED, document);
    } else if (!Files.exists(RELEASED)) {
      return List.of();
    }
    JsonNode released = new YAMLMapper().readTree(Files.readAllBytes(RELEASED));
    return List.of(
        dynamicTest("no name or open access is lost", () -> assertKeepsNames(released, served)),
        dynamicTest("no operation breaks", () -> assertCompatible(released, served)));
  }

  /** Callers rely on these too, and openapi-diff lets them go. */
  private static void assertKeepsNames(JsonNode released, JsonNode served) {
    Set<String> lost = names(released);
    lost.removeAll(names(served));
    assertEquals(Set.of(), lost, ADVICE + "No longer there");
  }

  private static Set<String> names(JsonNode document) {
    Set<String> names = new TreeSet<>(document.findValuesAsString("operationId"));
    names.addAll(members(document).keySet());
    for (var path : document.path("paths").properties()) {
      for (var operation : path.getValue().properties()) {
        JsonNode security = operation.getValue().path("security");
        boolean open = (security.isArray() ? security : document.path("security")).isEmpty();
        if (operation.getValue().has("responses") && open) {
          names.add(operation.getKey() + " " + path.getKey() + " without a login");
        }
      }
    }
    return names;
  }

  private static void assertCompatible(JsonNode released, JsonNode served) {
    ChangedOpenApi changes = OpenApiCompare.fromContents(as30(released), as30(served));
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    new ConsoleRender().render(changes, new OutputStreamWriter(report, UTF_8));
    // The report names the operation, but not always the member.
    Map<String, JsonNode> old = members(released);
    old.entrySet().removeAll(members(served).entrySet());
    assertTrue(
        changes.isCompatible(),
        ADVICE + report.toString(UTF_8) + "Changed members: " + old.keySet());
  }

  private static Map<String, JsonNode> members(JsonNode document) {
    Map<String, JsonNode> members = new TreeMap<>();
    for (var schema : document.at("/components/schemas").properties()) {
      for (var member : schema.getValue().path("properties").properties()) {
        members.put(schema.getKey() + "." + member.getKey(), member.getValue());
      }
    }
    return members;
  }

  /** openapi-diff knows only OpenAPI 3.0, and of the bounds only minimum, maximum and maxLength. */
  private static String as30(JsonNode document) {
    ObjectNode copy = ((ObjectNode) document).deepCopy().put("openapi", "3.0.3");
    simplify(copy);
    return copy.toString();
  }

  private static void simplify(JsonNode node) {
    node.forEach(CompatibilityIT::simplify);
    if (node instanceof ObjectNode schema) {
      if (schema.path("type").isArray()) {
        List<String> types = schema.get("type").valueStream().map(JsonNode::asString).toList();
        schema.put("nullable", types.contains("null")).put("type", types.get(0));
      }
      for (String bound : BOUNDS) {
        if (schema.path(bound).isNumber()) {
          schema.set(bound.matches("(?i).*min.*") ? "minimum" : "maximum", schema.remove(bound));
        }
      }
    }
  }
}
