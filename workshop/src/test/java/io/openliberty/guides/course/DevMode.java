package io.openliberty.guides.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;

/** A real {@code mvn liberty:dev} in any project, on a free port that HTTP_PORT names. */
public final class DevMode implements AutoCloseable {

  private static final String LOG =
      "target/liberty/wlp/usr/servers/defaultServer/logs/messages.log";

  private final HttpClient http = HttpClient.newHttpClient();
  private final Folder project;
  private final int port;
  private final Program maven;

  public DevMode(Folder project, String... options) throws IOException {
    this.project = project;
    port = Liberty.freePort();
    maven =
        project
            .liberty("liberty:dev", "-Ddebug=false")
            .with(options)
            .env(Map.of("HTTP_PORT", String.valueOf(port)))
            .start();
  }

  public int port() {
    return port;
  }

  public void awaitReady() {
    maven.awaitOutput(0, "(?s)Liberty is running in dev mode.*(compilation|Recompile skipped)");
  }

  /** Makes a change, and waits until dev mode prints the pattern. */
  public void awaitAfter(Runnable change, String pattern) {
    int seen = maven.output().length();
    change.run();
    maven.awaitOutput(seen, pattern);
  }

  /** Makes a change, and returns the moment that Liberty begins to start the application anew. */
  void awaitStartAfter(Runnable change) {
    int seen = project.read(LOG).length();
    change.run();
    await()
        .pollInterval(Duration.ofMillis(2))
        .atMost(Duration.ofMinutes(1))
        .until(() -> project.read(LOG).indexOf("CWWKZ0018I", seen) >= 0);
  }

  /** Waits for the reload after which {@code /openapi} holds this YAML. */
  public void awaitDocument(String excerpt) {
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .untilAsserted(
            () ->
                assertThat(Excerpt.isIn(document(), excerpt)).as(get("/openapi").body()).isTrue());
  }

  public String pressEnter() throws IOException {
    return maven.type("", "Integration tests (finished|failed)");
  }

  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://localhost:" + port + path))
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(Duration.ofSeconds(30))
            .build();
    return http.send(request, BodyHandlers.ofString());
  }

  public JsonNode document() throws IOException, InterruptedException {
    return new YAMLMapper().readTree(get("/openapi").body());
  }

  @Override
  public void close() {
    maven.close();
  }
}
