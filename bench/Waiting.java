import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.Liberty;
import io.openliberty.guides.inventory.testing.Program;
import io.openliberty.guides.inventory.testing.Web;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** How long an operator waits for a start, and a developer for an edit. */
final class Waiting {
  private static final int REPEATS = 3;

  static void measure() throws Exception {
    for (int i = 0; i < REPEATS; i++) {
      long start = System.nanoTime();
      try (Liberty server = Benchmark.launchJar(Map.of())) {
        awaitText(server.url() + "/health/ready", "\"database\",\"status\":\"UP\"");
        System.out.printf("  java -jar to ready: %.1f s%n", Benchmark.secondsSince(start));
      }
    }
    editInDevMode();
  }

  private static void editInDevMode() throws Exception {
    Path copy = Liberty.newFolder("dev-mode");
    Program.of("cp", "-R", "pom.xml", "src", copy.toString()).run();
    int port = Liberty.freePort();
    String document = "http://localhost:" + port + "/openapi";
    ProcessBuilder builder =
        new ProcessBuilder("mvn", "-B", "liberty:dev", "-Ddebug=false")
            .directory(copy.toFile())
            .redirectErrorStream(true)
            .redirectOutput(copy.resolve("dev.log").toFile());
    builder.environment().put("HTTP_PORT", String.valueOf(port));
    Process maven = builder.start();
    try {
      await()
          .atMost(Duration.ofMinutes(5))
          .until(
              () ->
                  Files.readString(copy.resolve("dev.log"))
                      .contains("Liberty is running in dev mode"));
      Path source =
          copy.resolve("src/main/java/io/openliberty/guides/inventory/api/ScanResource.java");
      String original = Files.readString(source);
      for (int i = 0; i < REPEATS; i++) {
        // Dev mode compiles everything once as it starts; a developer pauses between edits too.
        Thread.sleep(15_000);
        long start = System.nanoTime();
        Files.writeString(source, original.replace("summary = \"", "summary = \"Edit" + i + " "));
        awaitText(document, "Edit" + i);
        System.out.printf(
            "  saving an annotation to /openapi: %.1f s%n", Benchmark.secondsSince(start));
      }
    } finally {
      maven.descendants().forEach(ProcessHandle::destroyForcibly);
      maven.destroyForcibly().waitFor();
    }
  }

  private static void awaitText(String url, String text) {
    await()
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .until(() -> Web.get(url).body().contains(text));
  }
}
