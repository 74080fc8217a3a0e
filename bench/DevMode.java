import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** How long a developer waits for an edit. */
final class DevMode {
  private static final int REPEATS = 3;

  static void measure() throws Exception {
    Path copy = Liberty.copyOf(Path.of("."), "dev-mode");
    int port = Liberty.freePort();
    String document = "http://localhost:" + port + "/openapi";
    try (Program maven =
        Program.of("mvn", "-B", "liberty:dev", "-Ddebug=false")
            .in(copy)
            .env(Map.of("HTTP_PORT", "" + port))
            .start()) {
      maven.awaitOutput(0, "Liberty is running in dev mode");
      Path source =
          copy.resolve("src/main/java/io/openliberty/guides/inventory/api/ScanResource.java");
      String original = Files.readString(source);
      for (int i = 0; i < REPEATS; i++) {
        // Dev mode compiles everything once as it starts; a developer pauses between edits too.
        Thread.sleep(15_000);
        long start = System.nanoTime();
        Files.writeString(source, original.replace("summary = \"", "summary = \"Edit" + i + " "));
        Benchmark.awaitText(document, "Edit" + i);
        System.out.printf(
            "  saving an annotation to /openapi: %.1f s%n", Benchmark.secondsSince(start));
      }
    }
  }
}
