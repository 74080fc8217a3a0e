package io.openliberty.guides.checker.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Level;
import io.openliberty.guides.checker.rule.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SarifTest {

  @TempDir Path project;

  private JsonNode run(Place place, String cause) throws IOException {
    Files.writeString(project.resolve("pom.xml"), "<project/>");
    Path file = project.resolve("out.sarif");
    Finding finding =
        new Finding(
            Rules.named("leftover").orElseThrow(),
            Level.HINT,
            place,
            cause,
            "Fix.",
            "",
            "",
            List.of());
    new Sarif(file, project, "1").write(List.of(finding), true);
    return JsonMapper.shared().readTree(file).at("/runs/0");
  }

  @Test
  void bracesAndBracketsAreEscaped() throws IOException {
    assertThat(
            run(Place.UNKNOWN, "GET /books/{id} has Book[].")
                .at("/results/0/message/text")
                .asString())
        .startsWith("GET /books/{{id}} has Book\\[\\].");
  }

  @Test
  void everyRuleIsDescribed() throws IOException {
    assertThat(run(Place.UNKNOWN, "Why.").at("/tool/driver/rules"))
        .hasSameSizeAs(Rules.all())
        .allSatisfy(
            rule -> {
              assertThat(rule.at("/fullDescription/text").asString())
                  .startsWith(rule.at("/shortDescription/text").asString() + " ");
              assertThat(rule.at("/help/text").asString())
                  .contains("checker-findings.adoc#" + rule.path("id").asString());
            });
  }

  @ParameterizedTest
  @CsvSource({
    "src/A.java,src/A.java",
    "src/target/A.java,src/target/A.java",
    "target/classes/A.class,pom.xml",
    "build/classes/A.class,pom.xml"
  })
  void noLocationIsInABuildDirectory(String file, String location) throws IOException {
    Files.createDirectories(project.resolve(file).getParent());
    Files.writeString(project.resolve(file), "class A {}");

    JsonNode found = run(Place.of(file), "Why.").at("/results/0/locations/0/physicalLocation");

    assertThat(found.at("/artifactLocation/uri").asString()).isEqualTo(location);
    assertThat(found.path("region"))
        .hasToString("{\"startLine\":1,\"startColumn\":1,\"endLine\":1,\"endColumn\":11}");
  }

  /** The expected values are those that github/codeql-action publishes for these texts. */
  @Test
  void linesHashAsInGitHubsUploadAction() {
    assertThat(new LineHashes("").of(1)).isEqualTo("c129715d7a2bc9a3:1");
    assertThat(new LineHashes(" a\r\nb\n  \t\tc\r d").of(2)).isEqualTo("54703d4cd895b18:1");
    assertThat(new LineHashes("Lorem ipsum dolor sit amet.\n".repeat(10)).of(3))
        .isEqualTo("a7f2ff13bc495cf2:3");
  }
}
