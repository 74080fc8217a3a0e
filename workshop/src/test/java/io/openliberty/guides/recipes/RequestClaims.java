package io.openliberty.guides.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the recipes say of requests, beyond their listings. {@link RecipesIT} runs it. */
abstract class RequestClaims {
  private static final String ORIGIN = "https://docs.example.com";

  private final RunningSamples samples;

  RequestClaims(RunningSamples samples) {
    this.samples = samples;
  }

  @Test
  void theListSendsTheHeadersThatThePlaceholderStandsFor() throws IOException {
    assertThat(Web.get(url(Sample.BASIC) + "/api/books?offset=1").headers().map())
        .containsEntry("X-Length", List.of("2"))
        .containsEntry("X-Offset", List.of("1"))
        .containsEntry("X-Limit", List.of("20"))
        .doesNotContainKey("X-Paginated");
  }

  @Test
  void aBodyOfAnotherTypeGetsThe415ThatTheFilterAdds() throws IOException {
    assertThat(Exchange.send("POST", url(Sample.BASIC) + "/api/covers", "{}").statusCode())
        .isEqualTo(415);
  }

  @Test
  void theOptionalBodyMayBeLeftOut() throws IOException {
    assertThat(
            Web.send("POST", url(Sample.BASIC) + "/api/note", "Content-Type", "text/plain")
                .statusCode())
        .isEqualTo(204);
  }

  @Test
  void operationsThatAreLeftOutOfTheDocumentStillWork() throws IOException {
    assertThat(Web.get(url(Sample.BASIC) + "/api/note/length").statusCode()).isEqualTo(200);
    assertThat(Web.send("DELETE", url(Sample.TRIMMED) + "/api/note").statusCode()).isEqualTo(204);
    assertThat(Web.get(url(Sample.TRIMMED) + "/api/times").statusCode()).isEqualTo(200);
    assertThat(Web.get(url(Sample.TRIMMED) + "/api/hours/weekdays").statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/problem.yaml", "/META-INF/problem.yaml", "/openapi/problem.yaml"})
  void theSecondFileIsNotServed(String path) throws IOException {
    assertThat(Web.get(url(Sample.PITFALLS) + path).statusCode()).isEqualTo(404);
  }

  @Test
  void theFeatureAloneEnforcesNothingInsideABody() throws IOException {
    assertThat(Exchange.send("POST", url(Sample.NO_VALID) + "/api/titles", "{}").statusCode())
        .isEqualTo(204);
  }

  @Test
  void malformedJsonNeverReachesValidation() throws IOException {
    assertThat(Exchange.send("POST", url(Sample.VALIDATION) + "/api/users", "{").statusCode())
        .isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({"NO_CONVERTER, /api/due, RESTEASY003875", "RECORD_BEAN, /api/paged, RESTEASY003930"})
  void aParameterThatCannotBeMadeIsDocumentedButFailsAndTheLogSaysWhy(
      Sample sample, String path, String code) throws IOException {
    SampleServer server = samples.server(sample);

    assertThat(Web.document(server.url()).get("paths").path(path).findValues("in")).isNotEmpty();
    assertThat(Web.get(server.url() + path).statusCode()).isEqualTo(500);
    assertThat(server.log()).contains(code);
  }

  @Test
  void aHeaderThatTheDocumentDropsStillReachesTheMethod() throws IOException {
    String url = url(Sample.PITFALLS) + "/api/parameters/vault";

    assertThat(Web.get(url, "Authorization", "Bearer a").body()).isEqualTo("A token came.");
    assertThat(Web.get(url).body()).isEqualTo("No token came.");
    assertThat(samples.log(Sample.PITFALLS)).doesNotContain("Authorization");
  }

  @Test
  void aTypeThatTravelsAsAStringIsReadFromAPathAndFromABody() throws IOException {
    String url = url(Sample.BASIC);
    String edition = "{\"binding\":\"hard-cover\"}";

    assertThat(Web.get(url + "/api/offers/C7").body()).contains("\"sku\":\"C7\"");
    assertThat(Exchange.send("POST", url + "/api/edition", edition).body()).isEqualTo(edition);
  }

  @Test
  void anAmountWithAnExponentIsRejected() throws IOException {
    String offer = "{\"price\": {\"amount\": \"1e9\"}}";

    assertThat(Exchange.send("POST", url(Sample.BASIC) + "/api/offers", offer).body())
        .contains("Unable to deserialize", "amount");
  }

  @Test
  void onlyTheNamedOriginMayReadTheDocumentAndTheApi() throws IOException {
    for (String path : List.of("/openapi", "/api/books")) {
      String url = url(Sample.BASIC) + path;
      assertThat(Web.get(url, "Origin", ORIGIN).headers().firstValue("Access-Control-Allow-Origin"))
          .hasValue(ORIGIN);
      assertThat(Web.get(url, "Origin", "https://other.example.com").headers().map())
          .doesNotContainKey("Access-Control-Allow-Origin");
    }
    assertThat(
            Web.get(url(Sample.BASIC) + "/api/books", "Origin", ORIGIN)
                .headers()
                .firstValue("Access-Control-Expose-Headers")
                .orElseThrow())
        .contains("X-Length", "X-Offset", "X-Limit");
  }

  @Test
  void aMergePatchThatDoesNotFitGetsTheDeclared400() throws IOException {
    HttpResponse<String> response =
        Exchange.send(
            "PATCH",
            url(Sample.BASIC) + "/api/profile",
            "{\"phone\": {}}",
            Map.of("Content-Type", "application/merge-patch+json"));

    assertThat(response.statusCode()).isEqualTo(400);
  }

  @Test
  void explodeDoesNotMakeLibertySplitAValue() throws IOException {
    assertThat(Web.get(url(Sample.PITFALLS) + "/api/ignored/genres?genres=a,b").body())
        .isEqualTo("1");
  }

  @Test
  void aDeprecatedOperationStillWorks() throws IOException {
    assertThat(Web.get(url(Sample.BASIC) + "/api/shelf?room=2").body()).contains("\"room\":\"2\"");
  }

  private String url(Sample sample) throws IOException {
    return samples.server(sample).url();
  }
}
