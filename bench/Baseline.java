import io.openliberty.guides.testing.Liberty;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** This build against the first release, taking turns, since the machine's speed drifts. */
final class Baseline {
  private static final Path JAR = Path.of("target/baseline/target/inventory.jar");
  private static final int STARTS = 5;

  static void requests() throws Exception {
    try (Liberty before = Benchmark.launchJar(JAR, Map.of()).ready();
        Liberty now = Benchmark.launchJar(Map.of()).ready()) {
      List<String> paths =
          List.of("/inventory/properties", "/inventory/systems/localhost", "/inventory/systems");
      List<Wrk> results =
          Throughput.measure(
              paths.stream()
                  .flatMap(path -> Stream.of(before.url() + path, now.url() + path))
                  .toList());
      System.out.println("  The baseline is " + before.url());
      Wrk properties = results.get(1);
      Wrk visit = results.get(3);
      Wrk list = results.get(5);
      Benchmark.atLeast("visit rate / the baseline's", visit.rate() / results.get(2).rate(), 1.3);
      Benchmark.atLeast("list rate / the baseline's", list.rate() / results.get(4).rate(), 1.3);
      Benchmark.atLeast("visit rate / properties rate", visit.rate() / properties.rate(), 0.2);
      Benchmark.atMost("visit p99 / median", visit.p99() / visit.median(), 5);
      Benchmark.atLeast("list rate / properties rate", list.rate() / properties.rate(), 0.5);
    }
  }

  static void start() throws IOException {
    List<Double> before = new ArrayList<>();
    List<Double> now = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      before.add(secondsToReady(JAR));
      now.add(secondsToReady(Benchmark.JAR));
    }
    before.sort(null);
    now.sort(null);
    System.out.println("  java -jar to ready, in seconds: " + now + "; the baseline: " + before);
    Benchmark.atMost("median / the baseline's", now.get(STARTS / 2) / before.get(STARTS / 2), 0.85);
  }

  private static double secondsToReady(Path jar) throws IOException {
    long start = System.nanoTime();
    try (Liberty server = Benchmark.launchJar(jar, Map.of())) {
      Benchmark.awaitText(server.url() + "/health/ready", "\"database\",\"status\":\"UP\"");
      return Math.round(Benchmark.secondsSince(start) * 10) / 10.0;
    }
  }
}
