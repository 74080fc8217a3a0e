package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.LongByNature;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Parallel;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import jakarta.ws.rs.ProcessingException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar, in a folder far from the project, as an operator runs it. */
@OwnServer
class RunnableJarIT {
  private static final Path JAR = Path.of("target/inventory.jar");

  @TempDir Path folder;

  @BeforeEach
  void copyJar() throws IOException {
    Files.copy(JAR, folder.resolve("inventory.jar"));
  }

  @Test
  void isAtMost100Megabytes() throws IOException {
    assertThat(Files.size(JAR)).isLessThanOrEqualTo(100_000_000);
  }

  @ParameterizedTest
  @CsvSource({
    "INVENTORY_SYSTEM_TIMEOUT,3s",
    "HTTP_PORT,0",
    "INVENTORY_DB_URL,jdbc:sqlite:inventory.jar"
  })
  @LongByNature
  void endsOnABadSetting(String name, String value) throws IOException {
    assertEndsWith(name, Map.of(name, value));
  }

  @Test
  @LongByNature
  void endsOnATakenPort() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertEndsWith(
          taken.getLocalPort() + " is taken", Map.of("HTTP_PORT", "" + taken.getLocalPort()));
    }
  }

  private void assertEndsWith(String cause, Map<String, String> settings) throws IOException {
    try (Liberty server = Service.launchJar(folder, settings)) {
      assertThat(server.exitStatus()).isEqualTo(1);
      assertThat(server.log()).doesNotContain("CWWKF0011I");
      assertThat(server.log().lines()).last().asString().contains(cause);
    }
    try (Stream<Path> left = Files.walk(folder.resolve("extracted"))) {
      assertThat(left)
          .as("a restart loop must not fill the disk")
          .noneMatch(file -> file.toString().endsWith(".jar"));
    }
  }

  @Test
  void keepsEveryAcknowledgedWriteThroughAKillAndARestart() throws IOException {
    Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    Liberty killed = Service.launchJar(folder, Map.of());
    try (killed) {
      Api api = new Api(killed.ready().url(), null);
      api.report("shown-less", Map.of("os.name", "Linux", "user.name", "a")).expect(201);
      var writers =
          Parallel.start(16, 16, writer -> writeUntilTheServerDies(api, writer, acknowledged));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> acknowledged.size() >= 200 || writers.isDone());
      killed.close();
      writers.join();
    }
    assertThat(folder.resolve("data/inventory.db")).isRegularFile();

    try (Liberty restarted =
            Service.launchJar(folder, Map.of("INVENTORY_PROPERTIES_EXPOSED", "os.*"));
        Api api = new Api(restarted.ready().url(), null)) {
      JsonNode list = api.get("/systems?q=writer&limit=1000").json();
      assertThat(list.findValuesAsText("hostname"))
          .hasSizeGreaterThanOrEqualTo(200)
          .containsAll(acknowledged);
      for (JsonNode system : list.path("systems")) {
        assertThat(system.path("properties"))
            .isEqualTo(Trees.of(propertiesOf(system.path("hostname").asText())));
      }
      assertThat(api.stored("shown-less").json()).isEqualTo(Trees.of(Map.of("os.name", "Linux")));
      assertThat(api.get("/summary/user.name").json().path("items")).isEmpty();
      assertThat(api.get("/systems?match=user.name:a").json().path("systems")).isEmpty();
      api.visit("localhost").expect(200);
      for (String path : List.of("/", "/openapi/ui/", "/health", "/metrics")) {
        assertThat(Web.get(restarted.url() + path).statusCode()).as(path).isEqualTo(200);
      }
    }
  }

  private static Map<String, String> propertiesOf(String hostname) {
    return Map.of("os.name", hostname, "os.arch", hostname, "os.version", hostname);
  }

  private static int writeUntilTheServerDies(Api api, int writer, Set<String> acknowledged) {
    for (int i = 0; i < 60; i++) {
      String hostname = "writer" + writer + "-" + i;
      try {
        api.report(hostname, propertiesOf(hostname)).expect(201);
        acknowledged.add(hostname);
      } catch (ProcessingException gone) {
        return i;
      }
    }
    throw new AssertionError("The server was not killed in the middle of the writes");
  }
}
