package io.openliberty.guides.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openliberty.guides.checker.CheckerJar;
import io.openliberty.guides.testing.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every listing of the recipes is real, and what their prose says is true. */
class RecipesIT {
  @AutoClose private static final RunningSamples SAMPLES = new RunningSamples();

  /** Starts the servers side by side; a test waits for the one that it needs. */
  @BeforeAll
  static void startTheServers() throws IOException {
    for (Sample sample : List.of(Sample.BASIC, Sample.PITFALLS)) {
      SAMPLES.server(sample);
    }
  }

  /** Those of one sample together, so that each sample is deployed once. */
  static Stream<Listing> servedListings() throws IOException {
    return Recipe.pages().stream()
        .flatMap(page -> page.listings().stream())
        .filter(Listing::isServed)
        .sorted(Comparator.comparing(Sample::of));
  }

  static Stream<Trial> trials() throws IOException {
    return Recipe.pages().stream().flatMap(page -> page.trials().stream());
  }

  /** DatabaseIT runs the commands of the database recipe, since they need a new project. */
  static Stream<Recipe> procedures() throws IOException {
    return Recipe.all().stream()
        .filter(recipe -> !recipe.commands().isEmpty())
        .filter(recipe -> !recipe.toString().equals("database.adoc#database"));
  }

  @ParameterizedTest
  @MethodSource("servedListings")
  void listingIsWhatLibertyServes(Listing listing) throws IOException {
    Sample sample = Sample.of(listing);
    JsonNode document = SAMPLES.document(sample);
    if (listing.language().equals("http")) {
      Exchange.check(listing, SAMPLES.server(sample).url());
    } else {
      DocumentExcerpt.check(listing, document);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /api/books/9\n\nHTTP/1.1 200",
        "GET /api/books/1\n\nHTTP/1.1 200\n{\"isbn\": \"1\"}",
        "GET /api/hello\n\nHTTP/1.1 200\nHi",
        "GET /api/hello\n\nHTTP/1.1 200\nContent-Type: text/csv\nHello",
        "GET /api/hello\nAccept: text/csv\n\nHTTP/1.1 200",
        "GET /api/hello"
      })
  void anExchangeThatDoesNotHappenFails(String text) throws IOException {
    String url = SAMPLES.server(Sample.BASIC).url();

    assertThatThrownBy(() -> Exchange.check(new Listing("a.adoc", 1, "http", "", text), url))
        .hasMessageContaining("line 1");
  }

  @ParameterizedTest
  @MethodSource("trials")
  void schemaValidatesTheValueAsThePageSays(Trial trial) throws IOException {
    String pointer = "/components/schemas/" + trial.schema();
    boolean isAdvised = !SAMPLES.document(Sample.BASIC).at(pointer).isMissingNode();
    JsonNode document = SAMPLES.document(isAdvised ? Sample.BASIC : Sample.PITFALLS);

    List<String> violations =
        asServed(document).violations(document.requiredAt(pointer), trial.json());

    assertThat(violations.isEmpty()).as("%s: %s", trial, violations).isEqualTo(trial.accepted());
  }

  @ParameterizedTest
  @MethodSource("procedures")
  void commandsDoWhatThePageSays(Recipe recipe) throws IOException {
    new Procedures(SAMPLES).run(recipe);
  }

  @ParameterizedTest
  @FieldSource("io.openliberty.guides.recipes.Sample#ADVISED")
  void theCheckerFindsNothingInAnAdvisedSample(Sample sample) throws IOException {
    SampleServer server = SAMPLES.server(sample);
    Path project = server.project().folder();
    Path log = Files.writeString(project.resolve("messages.log"), server.messages());

    CheckerJar.Result result =
        CheckerJar.check(
            project, "--url", server.url(), "--log", log.toString(), "--call", "--strict");

    assertThat(result.status()).as(result.output()).isZero();
  }

  /** These share a server, whose log also tells of the pitfalls, so the checker gets none. */
  @ParameterizedTest
  @EnumSource(names = {"CONVERTER", "TWO_VERSIONS", "DEFINITION", "LOMBOK"})
  void theCheckerFindsNothingInASmallSample(Sample sample) throws IOException {
    SampleServer server = SAMPLES.server(sample);

    CheckerJar.Result result =
        CheckerJar.check(server.project().folder(), "--url", server.url(), "--call", "--strict");

    assertThat(result.status()).as(result.output()).isZero();
  }

  /** {@link Schemas} closes the objects that say nothing; the pages are about what is served. */
  private static Schemas asServed(JsonNode document) {
    JsonNode open = document.deepCopy();
    for (JsonNode schema : open.at("/components/schemas")) {
      if (!schema.has("additionalProperties")) {
        ((ObjectNode) schema).put("additionalProperties", true);
      }
    }
    return new Schemas(open);
  }

  @Nested
  class Documents extends DocumentClaims {
    Documents() {
      super(SAMPLES);
    }
  }

  @Nested
  class Security extends SecurityClaims {
    Security() {
      super(SAMPLES);
    }
  }

  @Nested
  class Requests extends RequestClaims {
    Requests() {
      super(SAMPLES);
    }
  }
}
