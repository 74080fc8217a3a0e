import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.Postgres;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the named parts of the benchmark, and prints their figures. */
public final class Benchmark {
  /** Test servers run without the optimizing compiler; this turns it back on. */
  static final Map<String, String> FULL_SPEED = Map.of("_JAVA_OPTIONS", "-XX:TieredStopAtLevel=4");

  static final Path JAR = Path.of("target/inventory.jar");

  public static void main(String[] args) throws Exception {
    List<String> all =
        List.of(
            "requests",
            "scan",
            "sqlite",
            "postgresql",
            "memory",
            "start",
            "edit",
            "features",
            "checker");
    for (String part : args.length == 0 ? all : List.of(args)) {
      System.out.println("== " + part);
      switch (part) {
        case "requests" -> Builds.requests();
        case "scan" -> Throughput.scan();
        case "sqlite" -> Growth.onSqlite();
        case "postgresql" -> Growth.onPostgresql();
        case "memory" -> Memory.measure();
        case "start" -> Builds.start();
        case "edit" -> DevMode.measure();
        case "features" -> Features.measure();
        case "checker" -> CheckerSpeed.measure();
        default -> throw new IllegalArgumentException(part + " is not one of " + all);
      }
    }
  }

  static Liberty launchJar(Map<String, String> settings) throws IOException {
    return launchJar(JAR, settings);
  }

  static Liberty launchJar(Path jar, Map<String, String> settings) throws IOException {
    Path folder = Liberty.newFolder("bench");
    Files.copy(jar, folder.resolve("inventory.jar"));
    Map<String, String> all = new HashMap<>(FULL_SPEED);
    all.putAll(settings);
    return Service.launchJar(folder, all);
  }

  static Map<String, String> database(String url) {
    return Map.of(
        "INVENTORY_DB_URL",
        url,
        "INVENTORY_DB_USER",
        Postgres.USER,
        "INVENTORY_DB_PASSWORD",
        Postgres.PASSWORD);
  }

  static void awaitText(String url, String text) {
    await()
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .until(() -> Web.get(url).body().contains(text));
  }

  static void printRatio(String what, double ratio) {
    System.out.printf("  %s: %.2f%n", what, ratio);
  }

  static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
