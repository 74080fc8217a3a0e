package io.openliberty.guides.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The recipes that move the document, keep it to an internal port, and turn it off. */
class ProductionIT {
  private static final Path CONFIGURATION = SampleProject.RESOURCES.resolve("production");
  private static final String API = "/api/hours/weekdays";
  private static final String HEALTH =
      "<featureManager><feature>mpHealth-4.0</feature></featureManager>";

  private final String docsPort = String.valueOf(Liberty.freePort());
  private final String internal = "http://localhost:" + docsPort;

  @Test
  void theDocumentAndSwaggerUiAreAtTheirNewPathsOnTheInternalPortAlone() throws IOException {
    try (Liberty server = launch(Map.of("DOCS_PORT", docsPort), HEALTH)) {
      String url = server.ready().url();

      assertThat(Web.get(internal + "/docs/openapi").body()).contains(API, "url: " + internal);
      assertThat(Web.get(internal + "/docs/").body()).containsIgnoringCase("<html");
      assertThat(
              List.of(
                  internal + "/openapi",
                  internal + API,
                  url + "/docs/openapi",
                  url + "/docs/",
                  url + "/health"))
          .allSatisfy(absent -> assertThat(Web.get(absent).statusCode()).as(absent).isEqualTo(404));
      assertThat(Web.get(internal + "/health").body()).contains("checks");
      assertThat(Web.get(url + API).statusCode()).isEqualTo(200);
      assertThat(status(url + API, "library.example.com")).as("behind a proxy").isEqualTo("200");
      assertThat(status(url + API, "localhost:8080")).as("without an alias").isEqualTo("404");
      assertThat(status(url + "/docs/openapi", "localhost:" + docsPort)).isEqualTo("404");
    }
  }

  @Test
  void theEnvironmentTurnsBothOff() throws IOException {
    try (Liberty server = launch(Map.of("DOCS_PORT", docsPort, "OPENAPI_FILE", "none"), "")) {
      assertThat(Web.get(server.ready().url() + API).statusCode()).isEqualTo(200);
      assertThat(server.log()).contains("restfulWS-3.1").doesNotContain("mpOpenAPI", "mpConfig");
      assertThat(server.log().lines().filter(line -> line.contains("CWWKT0016I")))
          .as("the web applications")
          .singleElement()
          .asString()
          .contains("(public)");
    }
  }

  private static Liberty launch(Map<String, String> environment, String addition)
      throws IOException {
    Path directory = Liberty.newFolder("production");
    Files.copy(
        CONFIGURATION.resolve("openapi.xml"),
        Files.createDirectories(directory.resolve("servers/test")).resolve("openapi.xml"));
    Path war = new SampleProject(Sample.PLAIN).packageAs("samples.war");
    String xml =
        Files.readString(CONFIGURATION.resolve("server.xml"))
            .replace("</server>", addition + "</server>");
    return Liberty.launchIn(
        directory, Files.writeString(directory.resolve("server.xml"), xml), war, environment);
  }

  /** Java's client does not let a test set the Host header. */
  private static String status(String url, String host) {
    return Program.of("curl", "-s", "-w", "\n%{http_code}", "-H", "Host: " + host, url)
        .run()
        .replaceFirst("(?s).*\n", "");
  }
}
