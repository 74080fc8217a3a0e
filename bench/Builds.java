import io.openliberty.guides.testing.Liberty;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** This build, and an earlier one if given. They take turns, since the machine's speed drifts. */
final class Builds {
  private static final String EARLIER = System.getProperty("earlier.jar", "");
  private static final List<Path> JARS =
      EARLIER.isEmpty() ? List.of(Benchmark.JAR) : List.of(Benchmark.JAR, Path.of(EARLIER));
  private static final List<String> PATHS =
      List.of("/inventory/properties", "/inventory/systems/localhost", "/inventory/systems");
  private static final int STARTS = 5;

  static void requests() throws Exception {
    List<Liberty> servers = new ArrayList<>();
    try {
      for (Path jar : JARS) {
        Liberty server = Benchmark.launchJar(jar, Map.of());
        servers.add(server);
        System.out.println("  " + server.ready().url() + " runs " + jar);
      }
      List<Wrk> results =
          Throughput.measure(
              PATHS.stream()
                  .flatMap(path -> servers.stream().map(server -> server.url() + path))
                  .toList());
      for (int i = 0; JARS.size() == 2 && i < PATHS.size(); i++) {
        Benchmark.printRatio(
            PATHS.get(i) + ", rate / the earlier build's",
            results.get(2 * i).rate() / results.get(2 * i + 1).rate());
      }
    } finally {
      servers.forEach(Liberty::close);
    }
  }

  static void start() throws IOException {
    List<List<Double>> seconds = JARS.stream().<List<Double>>map(jar -> new ArrayList<>()).toList();
    for (int turn = 0; turn < STARTS * JARS.size(); turn++) {
      seconds.get(turn % JARS.size()).add(secondsToReady(JARS.get(turn % JARS.size())));
    }
    for (int i = 0; i < JARS.size(); i++) {
      seconds.get(i).sort(null);
      System.out.println("  java -jar " + JARS.get(i) + " to ready, in seconds: " + seconds.get(i));
    }
    if (JARS.size() == 2) {
      Benchmark.printRatio(
          "median / the earlier build's",
          seconds.get(0).get(STARTS / 2) / seconds.get(1).get(STARTS / 2));
    }
  }

  private static double secondsToReady(Path jar) throws IOException {
    long start = System.nanoTime();
    try (Liberty server = Benchmark.launchJar(jar, Map.of())) {
      Benchmark.awaitText(server.url() + "/health/ready", "\"database\",\"status\":\"UP\"");
      return Math.round(Benchmark.secondsSince(start) * 10) / 10.0;
    }
  }
}
