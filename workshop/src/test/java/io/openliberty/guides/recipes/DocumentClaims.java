package io.openliberty.guides.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the recipes say of documents and logs, beyond their listings. {@link RecipesIT} runs it. */
abstract class DocumentClaims {
  private final RunningSamples samples;

  DocumentClaims(RunningSamples samples) {
    this.samples = samples;
  }

  @ParameterizedTest
  @FieldSource("io.openliberty.guides.recipes.Sample#ADVISED")
  void libertyHasNoComplaintAboutAnAdvisedSample(Sample sample) throws IOException {
    assertThat(samples.log(sample)).doesNotContain("CWWKO", "SROAP");
  }

  @Test
  void libertyComplainsOfOnlyFourPitfalls() throws IOException {
    String errors = samples.log(Sample.PITFALLS).replaceFirst("(?s)CWWKO1651W.*", "");

    assertThat(errors).contains("CWWKO1650E");
    assertThat(errors.lines().filter(line -> line.contains("- Message:")))
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("must not be empty", "anonymous/get/security"),
            line -> assertThat(line).contains("\"Postal address\""),
            line -> assertThat(line).contains("\"find\"", "operationId"),
            line -> assertThat(line).contains("\"description\"", "undescribed/get/responses/404"));
  }

  @ParameterizedTest
  @CsvSource({"MISSPELT, ClassNotFoundException", "CARELESS, NullPointerException"})
  void aFilterThatFailsEmptiesTheDocument(Sample sample, String cause) throws IOException {
    assertThat(samples.log(sample)).containsPattern("CWWKO1661E.*" + cause).contains("CWWKZ0001I");
    assertThat(paths(sample)).isEmpty();
  }

  @Test
  void thereIsNoOperationIdWithoutAStrategy() throws IOException {
    assertThat(paths(Sample.PLAIN)).isNotEmpty();
    assertThat(samples.document(Sample.PLAIN).findValues("operationId")).isEmpty();
  }

  @Test
  void twoApplicationClassesShareOnePrefixInTheDocument() throws IOException {
    String url = samples.server(Sample.TWO_APPLICATIONS).url();
    List<String> paths = paths(Sample.TWO_APPLICATIONS);

    assertThat(paths).hasSize(3);
    assertThat(paths.stream().map(path -> path.split("/")[1]).distinct()).hasSize(1);
    assertThat(List.of("/admin/status", "/api/hours/weekdays"))
        .allMatch(path -> Web.get(url + path).statusCode() == 200)
        .anyMatch(path -> !paths.contains(path));
    assertThat(samples.log(Sample.TWO_APPLICATIONS)).doesNotContain("CWWKO");
  }

  @Test
  void scanSettingsLeaveOutWhatTheyShould() throws IOException {
    assertThat(paths(Sample.BASIC)).contains("/api/times").doesNotContain("/api/note/length");
    assertThat(paths(Sample.TRIMMED))
        .contains("/api/books")
        .doesNotContain("/api/times", "/api/hours/weekdays");
    for (Sample sample : List.of(Sample.ONE_PACKAGE, Sample.LISTED_CLASSES)) {
      assertThat(samples.document(sample)).isEqualTo(samples.document(Sample.PLAIN));
    }
  }

  @Test
  void aRestClientStaysOutIfItIsHiddenOrNothingImplementsIt() throws IOException {
    assertThat(paths(Sample.BASIC)).isNotEmpty().doesNotContain("/api/stock", "/api/parcels");
  }

  @Test
  void aLocatorThatReturnsObjectHidesItsOperations() throws IOException {
    assertThat(paths(Sample.PITFALLS))
        .contains("/api/parameters/vault")
        .noneMatch(path -> path.contains("drawer"));
  }

  @Test
  void aSchemaThatNothingUsesStaysUntilItIsRemoved() throws IOException {
    assertThat(keys(Sample.BASIC, "/components/schemas")).contains("Book", "Club");
    assertThat(keys(Sample.TRIMMED, "/components/schemas")).contains("Book").doesNotContain("Club");
  }

  @Test
  void theStaticFileIsReadFromMetaInfAlone() throws IOException {
    assertThat(samples.document(Sample.AMONG_RESOURCES).at("/info/title").asText())
        .isEqualTo("Found");
    assertThat(samples.document(Sample.MISPLACED).at("/info/title").asText())
        .isEqualTo("Generated API");
    assertThat(samples.log(Sample.MISPLACED)).doesNotContain("CWWKO");
  }

  @Test
  void aSchemeThatNothingRequiresProtectsNoOperation() throws IOException {
    assertThat(keys(Sample.PITFALLS, "/components/securitySchemes")).containsExactly("jwt");
    assertThat(samples.document(Sample.PITFALLS).get("paths").findValues("jwt")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if",
        "then",
        "else",
        "dependentRequired",
        "dependentSchemas",
        "patternProperties",
        "propertyNames",
        "prefixItems",
        "contains",
        "maxContains"
      })
  void openApi30DropsTheKeywordWithAWarning(String keyword) throws IOException {
    assertThat(samples.document(Sample.BASIC).findValues(keyword)).isNotEmpty();
    assertThat(samples.document(Sample.OPENAPI_30).findValues(keyword)).isEmpty();
    assertThat(samples.log(Sample.OPENAPI_30)).containsPattern("CWWKO1687W.*Schema\\." + keyword);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/webhooks",
        "/components/pathItems",
        "/info/summary",
        "/info/license/identifier",
        "/jsonSchemaDialect"
      })
  void openApi30DropsThePartInSilence(String pointer) throws IOException {
    assertThat(samples.document(Sample.BASIC).at(pointer).isMissingNode()).isFalse();
    assertThat(samples.document(Sample.OPENAPI_30).at(pointer).isMissingNode()).isTrue();
    assertThat(samples.log(Sample.OPENAPI_30))
        .doesNotContainIgnoringCase(pointer.replaceFirst(".*/", ""));
  }

  @Test
  void mavenWritesThePomsVersionIntoTheSetting() throws IOException {
    SampleProject project = new SampleProject(Sample.VERSION);
    String resources = Files.readString(project.folder().resolve("resources.xml"));
    project.replace("pom.xml", "<build>", "<build>" + resources);
    project.replace("pom.xml", "<version>1.0.0</version>", "<version>7.8.9</version>");

    Program.maven("compile").in(project.folder()).run();

    JsonNode document = Web.document(samples.deploy(project).url());
    assertThat(document.at("/info/version").asText()).isEqualTo("7.8.9");
  }

  @Test
  void aJavaxResourceIsDocumentedButNotServed() throws IOException {
    SampleProject project = new SampleProject(Sample.PLAIN);
    project.replace(
        "src/main/java/io/openliberty/guides/recipes/samples/contract/HoursResource.java",
        "jakarta.",
        "javax.");
    project.replace(
        "pom.xml",
        "<dependencies>",
        """
        <dependencies>
          <dependency>
            <groupId>javax.ws.rs</groupId>
            <artifactId>javax.ws.rs-api</artifactId>
            <version>2.1.1</version>
            <scope>provided</scope>
          </dependency>
        """);
    Program.maven("compile").in(project.folder()).run();

    String url = samples.deploy(project).url();

    assertThat(Web.document(url).get("paths").has("/api/hours/weekdays")).isTrue();
    assertThat(Web.get(url + "/api/hours/weekdays").statusCode()).isEqualTo(404);
  }

  @Test
  void theFeatureServesTheDocumentAndSwaggerUi() throws IOException {
    String url = samples.server(Sample.BASIC).url();

    assertThat(Web.get(url + "/openapi").body()).contains("\nopenapi: 3.1.0\n");
    assertThat(Web.get(url + "/openapi/ui/").body()).containsIgnoringCase("<html");
  }

  @Test
  void theSettingOverridesTheServersOfAFilter() throws IOException {
    JsonNode document = samples.document(Sample.SERVERS);

    assertThat(document.has("x-filtered")).isTrue();
    assertThat(document.get("servers").findValuesAsText("url"))
        .containsExactly("https://test.example.com");
  }

  @Test
  void externalDocumentationOnAMethodIsIgnored() throws IOException {
    assertThat(ignored("docs").has("externalDocs")).isFalse();
  }

  @Test
  void aCallbackOperationWithoutItsMethodIsDropped() throws IOException {
    assertThat(ignored("callback").requiredAt("/callbacks/done/{$request.query.url}")).isEmpty();
  }

  @Test
  void anExtensionOnAMethodIsCopiedIntoItsServer() throws IOException {
    assertThat(ignored("extension").at("/servers/0/x-owner").asText()).isEqualTo("archive-team");
  }

  @Test
  void anEmptySetOfRequirementsIsServedThoughLibertyComplains() throws IOException {
    assertThat(ignored("anonymous").get("security")).hasToString("[{}]");
  }

  private JsonNode ignored(String name) throws IOException {
    return samples.document(Sample.PITFALLS).requiredAt("/paths/~1api~1ignored~1" + name + "/get");
  }

  @Test
  void theContextRootGoesIntoServers() throws IOException {
    SampleProject project = new SampleProject(Sample.PLAIN);
    project.replace(SampleProject.SERVER_XML, "contextRoot=\"/\"", "contextRoot=\"/shop\"");

    String url = samples.deploy(project).url();

    JsonNode document = Web.document(url);
    assertThat(document.get("servers").findValuesAsText("url")).containsExactly(url + "/shop");
    assertThat(document.get("paths").has("/api/hours/weekdays")).isTrue();
  }

  private List<String> paths(Sample sample) throws IOException {
    return keys(sample, "/paths");
  }

  private List<String> keys(Sample sample, String pointer) throws IOException {
    return samples.document(sample).at(pointer).propertyStream().map(Map.Entry::getKey).toList();
  }
}
