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
import java.util.Set;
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
        dynamicTest("no name is lost", () -> assertKeepsNames(released, served)),
        dynamicTest("no operation breaks", () -> assertCompatible(released, served)));
  }

  /** Generated clients use these names, and openapi-diff lets optional ones go. */
  private static void assertKeepsNames(JsonNode released, JsonNode served) {
    Set<String> lost = names(released);
    lost.removeAll(names(served));
    assertEquals(Set.of(), lost, ADVICE + "Names that are gone");
  }

  private static Set<String> names(JsonNode document) {
    Set<String> names = new TreeSet<>(document.findValuesAsString("operationId"));
    for (var schema : document.at("/components/schemas").properties()) {
      for (String member : schema.getValue().path("properties").propertyNames()) {
        names.add(schema.getKey() + "." + member);
      }
    }
    return names;
  }

  private static void assertCompatible(JsonNode released, JsonNode served) {
    ChangedOpenApi changes = OpenApiCompare.fromContents(as30(released), as30(served));
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    new ConsoleRender().render(changes, new OutputStreamWriter(report, UTF_8));
    assertTrue(changes.isCompatible(), ADVICE + report.toString(UTF_8));
  }

  /** openapi-diff overlooks a changed type in a 3.1 document, but sees it under a 3.0 label. */
  private static String as30(JsonNode document) {
    return ((ObjectNode) document).deepCopy().put("openapi", "3.0.3").toString();
  }
}
