import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.LargeInventory;
import io.openliberty.guides.inventory.testing.Parallel;
import io.openliberty.guides.inventory.testing.Postgres;
import io.openliberty.guides.testing.Liberty;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Answers that are larger than the heap, while a dozen callers have stopped reading theirs. */
final class Memory {
  private static final int HOSTS = 1000;

  static void measure() throws Exception {
    measure(40_000, Map.of());
    measure(1_048_000, Map.of());
    try (Postgres postgres = new Postgres()) {
      measure(1_048_000, Benchmark.database(postgres.newDatabase()));
    }
  }

  private static void measure(int length, Map<String, String> database) throws Exception {
    Map<String, String> settings = new HashMap<>(database);
    // One process plays all the hosts, on the server's own two cores.
    settings.put("INVENTORY_SYSTEM_TIMEOUT", "PT30S");
    System.out.printf(
        "  %d hosts of %d bytes, on %s%n",
        HOSTS, length, database.isEmpty() ? "SQLite" : "PostgreSQL");
    try (Liberty server = Benchmark.launchJar(settings).ready();
        LargeInventory large = new LargeInventory(server, HOSTS, length)) {
      time("two scans at once", 2, i -> large.scan());
      large.stall(12, LargeInventory.LIST);
      System.out.println(
          "    heap in use, with a dozen stalled: " + server.heapMegabytes() + " MB");
      time("four lists at once", 4, i -> large.wholeValues(large.open(LargeInventory.LIST)));
      time("four summaries at once", 4, i -> large.wholeValues(large.open(LargeInventory.SUMMARY)));
      System.out.println(
          "    a visit meanwhile: " + Wrk.run(server.url() + "/inventory/systems/localhost", 1, 3));
      assertThat(server.log()).doesNotContain("OutOfMemoryError");
    }
  }

  private static void time(String what, int callers, Parallel.Task<Integer> wholeValues) {
    long start = System.nanoTime();
    List<Integer> whole = Parallel.start(callers, callers, wholeValues).join();
    System.out.printf(
        "    %s: %.1f s, with %s whole values%n", what, Benchmark.secondsSince(start), whole);
    assertThat(whole).containsOnly(HOSTS);
  }
}
