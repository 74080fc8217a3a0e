package io.openliberty.guides.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the security recipes say, beyond their listings. {@link RecipesIT} runs it. */
abstract class SecurityClaims {
  private final RunningSamples samples;

  SecurityClaims(RunningSamples samples) {
    this.samples = samples;
  }

  @Test
  void aTokenWithoutTheRoleGets403() throws IOException {
    Path project = samples.server(Sample.SECURITY).project().folder();

    assertThat(loans(Program.java("DevToken.java", "bob", "guest").in(project).run()).statusCode())
        .isEqualTo(403);
  }

  /** Each case changes one thing in the tool that signs the token. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Path.of("dev-keys") | Path.of("other-keys") | CWWKS6041E
      login.example.com   | other.example.com     | CWWKS6022E
      "library"           | "bank"                | CWWKS6023E
      getEpochSecond()    | getEpochSecond()-9000 | CWWKS6025E
      "upn"               | "nick"                | CWWKS5519E
      """)
  void aFaultyTokenGets401AndTheLogSaysWhy(String right, String wrong, String code)
      throws IOException {
    SampleServer server = samples.server(Sample.SECURITY);

    HttpResponse<String> response = loans(changedToken(right, wrong));

    assertThat(response.statusCode()).isEqualTo(401);
    assertThat(server.messages()).contains(code);
  }

  @Test
  void withoutAKeystorePasswordEvenAGoodTokenGets401() throws IOException {
    Path project = samples.server(Sample.SECURITY).project().folder();
    String token = Program.java("DevToken.java", "ada", "member").in(project).run().strip();
    Map<String, String> keyAlone =
        Map.of(
            "MP_JWT_VERIFY_PUBLICKEY_LOCATION", project.resolve("dev-keys/public.pem").toString());

    try (SampleServer server = new SampleServer(new SampleProject(Sample.SECURITY), keyAlone)) {
      HttpResponse<String> response =
          Web.get(server.url() + "/api/loans", "Authorization", "Bearer " + token);

      assertThat(response.statusCode()).isEqualTo(401);
      assertThat(response.headers().firstValue("WWW-Authenticate").orElseThrow())
          .startsWith("Basic");
    }
  }

  @ParameterizedTest
  @CsvSource({"openid reservations, 200", "openid, 403"})
  void theMethodEnforcesTheScope(String scopes, int status) throws IOException {
    String token = changedToken("\"iat\"", "\"scope\": \"" + scopes + "\", \"iat\"");

    assertThat(
            Web.get(url(Sample.SECURITY) + "/api/reservations", "Authorization", "Bearer " + token)
                .statusCode())
        .isEqualTo(status);
  }

  @Test
  void theTillNeedsThePasswordAndTheKeyInEitherPlace() throws IOException {
    String password = RunningSamples.DESK_PASSWORD;
    String key = RunningSamples.DESK_KEY;

    assertThat(till(password, "X-API-Key", key)).isEqualTo(200);
    assertThat(till(password, "Cookie", "key=" + key)).isEqualTo(200);
    assertThat(till(password, "X-API-Key", "wrong")).isEqualTo(403);
    assertThat(till("wrong", "X-API-Key", key)).isEqualTo(401);
  }

  private int till(String password, String header, String value) throws IOException {
    String basic = Base64.getEncoder().encodeToString(("ada:" + password).getBytes(UTF_8));
    return Web.get(
            url(Sample.PASSWORD) + "/api/till", "Authorization", "Basic " + basic, header, value)
        .statusCode();
  }

  /** A token from a copy of the signing tool in which one thing is changed. */
  private String changedToken(String old, String replacement) throws IOException {
    Path project = samples.server(Sample.SECURITY).project().folder();
    Path tool = Liberty.newFolder("token").resolve("DevToken.java");
    Files.writeString(
        tool, Files.readString(project.resolve("DevToken.java")).replace(old, replacement));
    return Program.java(tool.toString(), "ada", "member").in(project).run().strip();
  }

  private HttpResponse<String> loans(String token) throws IOException {
    return Web.get(url(Sample.SECURITY) + "/api/loans", "Authorization", "Bearer " + token.strip());
  }

  private String url(Sample sample) throws IOException {
    return samples.server(sample).url();
  }
}
