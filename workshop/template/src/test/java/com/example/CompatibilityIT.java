package com.example;

import static com.example.DocumentChecks.SERVER;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Once {@code mvn verify -Dsave} has saved the document, no change may break its clients. */
class CompatibilityIT {

  private static final Path RELEASED = Path.of("src/test/resources/released-openapi.yaml");

  @TestFactory
  List<DynamicTest> nothingBreaksClients() throws IOException {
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
    return List.of(dynamicTest("against " + RELEASED, () -> assertCompatible(released, served)));
  }

  private static void assertCompatible(JsonNode released, JsonNode served) {
    List<String> breaks = BreakingChanges.between(released, served);
    assertTrue(
        breaks.isEmpty(),
        "This breaks clients of %s. If you mean to, run mvn verify -Dsave.%n%s"
            .formatted(RELEASED, String.join("\n", breaks)));
  }
}
