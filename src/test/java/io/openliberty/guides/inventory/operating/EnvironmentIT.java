package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.LongByNature;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Postgres;
import io.openliberty.guides.inventory.testing.Reply;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Under Maven, where the pom has its say too, the environment still wins for every setting. */
@OwnServer
@LongByNature
@EnabledOnOs(OS.LINUX)
class EnvironmentIT {
  private static final String ORIGIN = "https://docs.test";
  private static final String READY =
      "(?s)Liberty is running in dev mode.*(compilation|Recompile skipped)";

  @Test
  void everySettingTakesEffectInDevMode() throws IOException {
    Path project = Liberty.copyOf(Path.of("."), "environment");
    int port = Liberty.freePort();
    try (FakeHost host =
        new FakeHost(FakeHost.json("{\"os.name\":\"A\",\"java.version\":\"11\"}"))) {
      Map<String, String> settings =
          Map.of(
              "HTTP_HOST", "127.0.0.3",
              "HTTP_PORT", "" + port,
              "INVENTORY_TOKEN", "abc",
              "INVENTORY_HOME", "my home",
              "INVENTORY_DB_URL", "jdbc:sqlite:mine.db",
              "INVENTORY_SYSTEM_PORT", "" + host.port(),
              "INVENTORY_SYSTEM_TIMEOUT", "PT2.5S",
              "INVENTORY_SYSTEM_ALLOWED", "127.0.0.1",
              "INVENTORY_PROPERTIES_EXPOSED", "os.*",
              "INVENTORY_PUBLIC_URL", "https://public.test");
      assertThat(documentedVariables())
          .as("the next test logs in with the user and the password")
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(
                      settings.keySet().stream(),
                      Stream.of(
                          "INVENTORY_CORS_ORIGINS", "INVENTORY_DB_USER", "INVENTORY_DB_PASSWORD"))
                  .toList());

      try (Program maven =
          devMode(project).env(settings).env(Map.of("INVENTORY_CORS_ORIGINS", ORIGIN)).start()) {
        maven.awaitOutput(0, READY);
        String url = "http://127.0.0.3:" + port;
        // Dev mode may restart the application once, after its first compilation.
        await()
            .atMost(Duration.ofMinutes(1))
            .ignoreExceptions()
            .untilAsserted(() -> assertInEffect(url, host));
        assertThat(project.resolve("my home/mine.db")).isRegularFile();
        assertThat(project.resolve("data")).doesNotExist();
      }
    }
  }

  @Test
  void theDatabasesUserAndPasswordTakeEffectInDevMode() throws IOException {
    int port = Liberty.freePort();
    try (Postgres postgres = new Postgres();
        Program maven =
            devMode(Liberty.copyOf(Path.of("."), "login"))
                .env(
                    Map.of(
                        "HTTP_PORT",
                        "" + port,
                        "INVENTORY_DB_URL",
                        postgres.newDatabase(),
                        "INVENTORY_DB_USER",
                        Postgres.USER,
                        "INVENTORY_DB_PASSWORD",
                        Postgres.PASSWORD))
                .start()) {
      assertThat(maven.awaitOutput(0, READY)).doesNotContain("Check the setting");
      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreExceptions()
          .until(
              () -> Web.get("http://localhost:" + port + "/inventory/systems").statusCode() == 200);
    }
  }

  private static Program devMode(Path project) {
    return Program.maven(
            "liberty:dev", "-Ddebug=false", "-Dliberty.jvm.quick=" + Program.QUICK_START)
        .with("-Dliberty.jvm.hosts=-Djdk.net.hosts.file=" + Liberty.HOSTS.toAbsolutePath())
        .in(project);
  }

  private static void assertInEffect(String url, FakeHost host) {
    assertThat(Web.get(url + "/inventory/systems").statusCode()).isEqualTo(401);
    assertThat(Web.document(url).at("/servers/0/url").asText()).isEqualTo("https://public.test");
    try (Api api = new Api(url, "abc")) {
      host.become(FakeHost.json("{\"os.name\":\"A\",\"java.version\":\"11\"}"));
      Reply visit = api.get("/systems/127.0.0.1", "Origin", ORIGIN).expect(200);
      assertThat(visit.json()).isEqualTo(Trees.of(Map.of("os.name", "A")));
      assertThat(visit.headers()).containsEntry("Access-Control-Allow-Origin", ORIGIN);
      api.visit("127.0.0.2").expectProblem(403, "inventory.system.allowed");
      host.become(socket -> {});
      api.visit("127.0.0.1").expectProblem(504, "2500 ms");
    }
  }

  private static List<String> documentedVariables() throws IOException {
    return Files.readAllLines(Path.of("docs/settings.adoc")).stream()
        .filter(line -> line.matches("\\|`(http|inventory)\\..*"))
        .flatMap(line -> Stream.of(line.split("\\|")[1].split(",")))
        .map(name -> name.replace("`", "").strip().replace('.', '_').toUpperCase(Locale.ROOT))
        .toList();
  }
}
