package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The options with which a team gates its build. */
class GateIT {
  private static final String ONE = "@Schema(type = SchemaType.STRING) public long id;";
  private static final String HINT = "@Schema(examples = \"three\") public int size;";
  private static final String SUCCESSFUL = "/runs/0/invocations/0/executionSuccessful";
  private static final String TOKEN = "s3cret-token";

  private Shop shop;
  private Path accepted;

  @BeforeEach
  void start() throws IOException {
    shop = Shop.shared();
    accepted = shop.root.resolve("accepted-findings.yaml");
  }

  @AfterEach
  void tidy() throws IOException {
    Files.deleteIfExists(accepted);
  }

  private void sends(String members) throws IOException {
    shop.deploy(JsonCases.sends(new Sources(), members));
  }

  @Test
  void aHintFailsOnlyWhenStrictAndAnIgnoredNameNever() throws IOException {
    sends(ONE + HINT);

    assertThat(shop.check().all()).containsExactly("wrong-type", "wrong-example?");
    assertThat(shop.check("--ignore", "wrong-type").status()).isZero();
    assertThat(shop.check("--ignore", "wrong-type", "--strict").status()).isOne();
    assertThat(shop.check("--ignore", "wrong-type,wrong-example", "--strict", "--call").status())
        .isZero();
    assertThat(shop.check("--version").output()).matches("OpenAPI checker \\d+\\.\\d+\\.\\d+\n");
  }

  @Test
  void toIgnoreWhatSpoilsTheDocumentIsNoPass() throws IOException {
    shop.deploy(new Sources().replace(SETTINGS, "ShopFilter", "Gone"));

    assertThat(shop.check("--ignore", "unusable-hook").status()).isEqualTo(2);
    assertThat(shop.check("--accept", "Later.").output())
        .contains("Nothing was accepted", "1 mistake");
    assertThat(accepted).doesNotExist();

    Path sarif = shop.root.resolve("target/spoilt.sarif");
    assertThat(shop.check("--sarif", sarif.toString()).status()).isOne();
    assertThat(validSarif(sarif).at("/runs/0/results")).hasSize(1);
    assertThat(validSarif(sarif).at(SUCCESSFUL)).hasToString("false");
  }

  @Test
  void anOldProjectFailsOnlyOnWhatIsNew() throws IOException {
    sends(ONE + HINT);
    assertThat(shop.check("--accept", "From before the check.", "--strict").status()).isZero();
    assertThat(accepted)
        .content()
        .contains("finding: wrong-type", DEMO + "#Item.id", "From before the check.");

    sends("\n\n" + ONE + HINT + ONE.replace("id", "code"));
    finding(
            "lines move, and the same file has one more",
            p -> {},
            "wrong-type",
            "Item.code",
            "Accepted in accepted-findings.yaml: 2.")
        .assertIn(shop.check());
    assertThat(shop.check().output()).doesNotContain("Item.id");

    sends(HINT);
    finding(
            "mended",
            p -> {},
            "stale-acceptance?",
            "#Item.id",
            "accepted-findings.yaml:2",
            "Delete the entry")
        .assertIn(shop.check());

    Files.writeString(
        accepted, Files.readString(accepted).replaceFirst("- finding: wrong-type\n.*\n.*\n", ""));
    assertThat(shop.check("--strict").all()).isEmpty();
  }

  @Test
  void sarifIsValidAndNamesFilesFromTheRepositorysRoot() throws IOException {
    sends(ONE + "\n" + HINT);
    Path file = shop.root.resolve("target/reports/openapi.sarif");
    Path repository = Files.createDirectories(shop.root.resolveSibling(".git"));
    try {
      assertThat(shop.check("--sarif", file.toString()).status()).isOne();
    } finally {
      Files.delete(repository);
    }

    assertThat(validSarif(file).at(SUCCESSFUL)).hasToString("true");
    JsonNode results = validSarif(file).at("/runs/0/results");
    assertThat(
            results
                .valueStream()
                .map(
                    it ->
                        it.path("ruleId").asString()
                            + " "
                            + it.path("level").asString()
                            + " "
                            + it.at("/locations/0/physicalLocation/region/startLine")))
        .containsExactly("wrong-type error 3", "wrong-example warning 4");
    assertThat(results.at("/0/locations/0/physicalLocation/artifactLocation/uri").asString())
        .isEqualTo(shop.root.getFileName().toString().replace(" ", "%20") + "/" + DEMO);

    assertThat(shop.check("--sarif", file.toString(), "--log", "none.log").status()).isEqualTo(2);
    assertThat(validSarif(file).at("/runs/0/results")).hasToString("[]");
    assertThat(validSarif(file).at(SUCCESSFUL)).hasToString("false");
  }

  private static JsonNode validSarif(Path file) throws IOException {
    JsonNode sarif = JsonMapper.shared().readTree(file);
    try (InputStream schema = GateIT.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      assertThat(
              SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                  .getSchema(schema)
                  .validate(sarif))
          .isEmpty();
    }
    return sarif;
  }

  @Test
  void callsTakeATokenValuesAndPathsToSkip() throws IOException {
    shop.deploy(
        new Sources()
            .demo(
                """
        @GET @Path("{id}") @APIResponse(responseCode = "200", description = "Counts.", content = @Content(schema = @Schema(additionalProperties = Integer.class)))
        public String get(@PathParam("id") String id, @QueryParam("q") String q, @Context HttpHeaders headers) {
          String token = headers.getHeaderString("Authorization");
          if (token == null) throw new NotAuthorizedException("Bearer");
          System.out.println("ASKED " + id + " " + q);
          return "{\\"" + token + "\\": \\"no number\\"}";
        }
        @GET @Path("jobs/reset") public int reset() { System.out.println("WAS RESET"); return 1; }
        """));
    String[] values = {
      "--call", "--skip", "/api/demo/jobs/*", "--param", "id=a b", "--param", "q=c&d"
    };
    Path sarif = shop.root.resolve("target/calls.sarif");

    assertThat(shop.check("--call", "--skip", "/api/demo/job/*").output())
        .contains("Could not check", "fits no path");
    assertThat(shop.check("--call", "--skip", "*/reset").output())
        .contains("no example, and no --param", "--skip names it");
    assertThat(shop.check(values).output()).contains("requires authentication", "validated: 2.");
    try (Program checker =
        Program.java(
                "-jar",
                CheckerJar.path().toString(),
                shop.root.toString(),
                "--header-from-env",
                "Authorization:LOGIN",
                "--sarif",
                sarif.toString())
            .with(values)
            .env(Map.of("LOGIN", "Bearer " + TOKEN))
            .start()) {
      assertThat(checker.exitStatus()).as(checker.output()).isOne();
      assertThat(checker.output()).contains("Bearer ***", "validated: 3.").doesNotContain(TOKEN);
    }
    assertThat(sarif).content().contains("Bearer ***").doesNotContain(TOKEN);
    assertThat(shop.log()).contains("ASKED a b c&d").doesNotContain("WAS RESET");
  }

  @Test
  void patienceCanBeSet() throws IOException {
    shop.deploy(
        new Sources()
            .demo(
                "@GET public int get() throws InterruptedException { Thread.sleep(4500); return 1; }"));

    assertThat(shop.check("--call").output()).contains("no complete response in 4 s; --timeout");
    assertThat(shop.check("--call", "--timeout", "60").output()).contains("validated: 3.");
  }

  @Test
  void aRealAnswerOverrulesAPrediction() throws IOException {
    shop.deploy(
        JsonCases.sends(
                new Sources(), "public LocalDateTime at = LocalDateTime.of(2030, 1, 2, 3, 4, 5);")
            .java(
                "Zoned",
                """
        @Provider public class Zoned implements WriterInterceptor {
          public void aroundWriteTo(WriterInterceptorContext it) throws java.io.IOException {
            if (it.getEntity() instanceof Demo.Item item) it.setEntity(Map.of("at", item.at + "Z"));
            it.proceed();
          }
        }"""));

    assertThat(shop.check().all()).containsExactly("date-format?");
    assertThat(shop.check("--call").all()).isEmpty();
  }
}
