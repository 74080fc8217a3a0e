package io.openliberty.guides.inventory.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Schemas;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** What {@code /openapi} serves, and that it is sound in itself. */
class DocumentIT {
  @AutoClose private static final Api API = Servers.api();

  private final JsonNode document = Web.document(API.url());
  private final List<JsonNode> operations = document.path("paths").findParents("responses");

  @Test
  void isYamlUnlessJsonIsAskedFor() {
    String yaml = Web.get(API.url() + "/openapi").body();
    HttpResponse<String> json = Web.get(API.url() + "/openapi", "Accept", "application/json");

    assertThat(yaml).contains("\nopenapi: 3.1");
    assertThat(Trees.json(json.body())).isEqualTo(Trees.yaml(yaml)).isEqualTo(document);
  }

  @ParameterizedTest
  @CsvSource({
    "/title, name",
    "/description, description",
    "/version, version",
    "/contact/name, developers/developer/name",
    "/contact/email, developers/developer/email",
    "/contact/url, developers/developer/url",
    "/license/name, licenses/license/name",
    "/license/url, licenses/license/url"
  })
  void takesItsInfoFromThePom(String member, String element) throws XPathExpressionException {
    String inPom =
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(
                "/*/" + element.replaceAll("\\w+", "*[local-name()='$0']"),
                new InputSource("pom.xml"));

    assertThat(document.at("/info" + member).asText()).isEqualToNormalizingWhitespace(inPom);
  }

  @Test
  void carriesThePortInUse() {
    assertThat(document.path("servers").findValue("port").path("default").asInt())
        .isEqualTo(URI.create(API.url()).getPort());
  }

  @Test
  void describesEveryOperationAndParameter() {
    assertThat(operations)
        .extracting(operation -> operation.path("operationId").asText())
        .doesNotHaveDuplicates()
        .contains(
            "getProperties",
            "getPropertiesForHost",
            "listContents",
            "reportSystem",
            "removeSystem",
            "scanHosts",
            "summarizeProperty");
    for (JsonNode operation : operations) {
      assertThat(operation.fieldNames())
          .toIterable()
          .contains("operationId", "summary", "description", "tags");
      assertThat(operation.path("parameters"))
          .allSatisfy(
              parameter ->
                  assertThat(parameter.fieldNames())
                      .toIterable()
                      .contains("description", "example"));
    }
  }

  @Test
  void namesTheRequiredMembers() {
    JsonNode schemas = document.at("/components/schemas");

    assertThat(schemas.at("/SystemData/required"))
        .isEqualTo(Trees.of(List.of("hostname", "properties")));
    assertThat(schemas.at("/InventoryList/required")).isEqualTo(Trees.of(List.of("systems")));
  }

  @Test
  void showsTheConstraintsThatRequestsAreCheckedBy() {
    JsonNode schemas = document.at("/components/schemas");

    assertThat(schemas.at("/ScanRequest/properties/hostnames/maxItems").asInt()).isEqualTo(1000);
    assertThat(schemas.at("/SystemReport/properties/properties/maxProperties").asInt())
        .isEqualTo(2000);
    assertThat(document.at("/paths/~1inventory~1systems").findValue("maximum").asInt())
        .isEqualTo(1000);
  }

  @Test
  void hasOnlyExamplesThatFitTheirSchemas() {
    Schemas schemas = new Schemas(document);
    List<JsonNode> owners = new ArrayList<>(document.findParents("example"));
    owners.addAll(document.findParents("examples"));

    assertThat(owners).isNotEmpty();
    for (JsonNode owner : owners) {
      // A parameter or media type has a schema and named examples; a schema is one, and lists them.
      JsonNode schema = owner.has("schema") ? owner.get("schema") : owner;
      List<JsonNode> examples = new ArrayList<>();
      owner.optional("example").ifPresent(examples::add);
      owner
          .path("examples")
          .forEach(example -> examples.add(owner.has("schema") ? example.path("value") : example));
      for (JsonNode example : examples) {
        assertThat(schemas.violations(schema, example.toString()))
            .as("example of %s", owner)
            .isEmpty();
      }
    }
  }

  @Test
  void hasNoDanglingReferenceAndNoUnusedComponent() {
    Set<String> reached = new TreeSet<>();
    follow(document.path("paths"), reached);
    for (JsonNode requirements : document.findValues("security")) {
      requirements.forEach(
          one ->
              one.fieldNames()
                  .forEachRemaining(name -> reached.add("#/components/securitySchemes/" + name)));
    }
    Set<String> declared = new TreeSet<>();
    for (Map.Entry<String, JsonNode> kind : document.path("components").properties()) {
      kind.getValue()
          .fieldNames()
          .forEachRemaining(name -> declared.add("#/components/" + kind.getKey() + "/" + name));
    }

    assertThat(reached).isNotEmpty().containsExactlyElementsOf(declared);
  }

  private void follow(JsonNode node, Set<String> reached) {
    List<String> references = new ArrayList<>(node.findValuesAsText("$ref"));
    node.findValues("mapping")
        .forEach(mapping -> mapping.forEach(target -> references.add(target.asText())));
    for (String reference : references) {
      if (reached.add(reference)) {
        follow(document.at(reference.substring(1)), reached);
      }
    }
  }

  @Test
  @OwnServer
  void givesLibertyNothingToComplainAbout() {
    String log = Servers.main().log();

    assertThat(log).doesNotContainPattern("CWWKO\\d+[WE]");
    assertThat(log.substring(0, log.indexOf("CWWKF0011I"))).doesNotContain("[ERROR", "[WARNING");
  }
}
