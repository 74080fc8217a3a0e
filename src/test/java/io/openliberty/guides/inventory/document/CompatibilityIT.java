package io.openliberty.guides.inventory.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** Programs written against the released document must keep working. */
class CompatibilityIT {
  private static final Path RELEASED = Path.of("src/test/resources/released-openapi.yaml");

  @AutoClose private static final Api API = Servers.api();

  private final JsonNode served = Web.document(API.url());

  @Test
  void theServedDocumentBreaksNothingThatWasReleased() throws IOException {
    assertCompatible(served);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /paths                                                | /inventory/scans |
      /components/schemas/SystemData/properties             | hostname         |
      /components/schemas/SystemData/properties             | lastSeen         |
      /components/schemas/InventoryList/properties/total    | type             | "string"
      /components/schemas/FailedHost/properties/status      | type             | "string"
      /components/schemas/ScanRequest/properties/hostnames  | maxItems         | 10
      /paths/~1inventory~1systems/get/parameters/0          | required         | true
      /paths/~1inventory~1systems/get/responses/200/headers | X-Length         |
      /paths/~1inventory~1systems/get                       | operationId      | "list"
      """)
  void aBreakingChangeIsCaught(String pointer, String member, String value) {
    ObjectNode owner = (ObjectNode) served.at(pointer);
    if (value == null) {
      owner.remove(member);
    } else {
      owner.set(member, Trees.json(value));
    }

    assertThatThrownBy(() -> assertCompatible(served)).hasMessageContaining("breaks clients");
  }

  @Test
  void anAdditionIsNoBreak() throws IOException {
    ((ObjectNode) served.at("/components/schemas/SystemData/properties"))
        .putObject("note")
        .put("type", "string");

    assertCompatible(served);
  }

  private static void assertCompatible(JsonNode document) throws IOException {
    JsonNode released = Trees.yaml(Files.readString(RELEASED));
    assertThat(names(document))
        .as("A lost name breaks clients of %s", RELEASED)
        .containsAll(names(released));
    ChangedOpenApi changes = OpenApiCompare.fromContents(as30(released), as30(document));
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    new ConsoleRender().render(changes, new OutputStreamWriter(report, UTF_8));
    assertThat(changes.isCompatible())
        .as("The document breaks clients of %s:%n%s", RELEASED, report.toString(UTF_8))
        .isTrue();
  }

  /** openapi-diff overlooks a changed type in a 3.1 document, but sees it under a 3.0 label. */
  private static String as30(JsonNode document) {
    return document.<ObjectNode>deepCopy().put("openapi", "3.0.3").toString();
  }

  /** Generated code uses these names, and openapi-diff lets optional ones go. */
  private static List<String> names(JsonNode document) {
    List<String> names = new ArrayList<>(document.findValuesAsText("operationId"));
    for (Map.Entry<String, JsonNode> schema : document.at("/components/schemas").properties()) {
      schema
          .getValue()
          .path("properties")
          .fieldNames()
          .forEachRemaining(member -> names.add(schema.getKey() + "." + member));
    }
    return names;
  }
}
