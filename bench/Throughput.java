import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** How much the server gets done. */
final class Throughput {
  private static final int ROUNDS = 5;

  /** The URLs take turns, so that a slow spell of the machine hits them alike. */
  static List<Wrk> measure(List<String> urls) throws Exception {
    Map<String, List<Wrk>> runs = new LinkedHashMap<>();
    for (String url : urls) {
      Wrk.warmUp(url);
      runs.put(url, new ArrayList<>());
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (String url : urls) {
        runs.get(url).add(Wrk.run(url, 16, 4));
      }
    }
    runs.forEach(
        (url, all) ->
            System.out.println(
                "  "
                    + url
                    + ": "
                    + Wrk.typical(all)
                    + "; all rates "
                    + all.stream().map(run -> Math.round(run.rate())).toList()));
    return runs.values().stream().map(Wrk::typical).toList();
  }

  static void scan() throws Exception {
    try (Liberty server = Benchmark.launchJar(Map.of()).ready();
        Api api = new Api(server.url(), null)) {
      Consumer<List<String>> scan =
          names ->
              assertThat(api.scan(names).json().findValuesAsText("outcome"))
                  .containsOnly("reached");
      List<Double> scans = new ArrayList<>();
      for (int i = 0; i < 2 * ROUNDS; i++) {
        scans.add(secondsWithSlowHosts(scan));
      }
      // The first half is the warm-up.
      double together = scans.stream().skip(ROUNDS).sorted().toList().get(ROUNDS / 2);
      double oneByOne =
          secondsWithSlowHosts(names -> names.forEach(name -> api.visit(name).expect(200)));

      System.out.printf(
          "  200 new hosts of 200 ms: %.1f s one by one, %.2f s in a scan (the first: %.2f s)%n",
          oneByOne, together, scans.get(0));
      Benchmark.printRatio("speed-up", oneByOne / together);
    }
  }

  private static double secondsWithSlowHosts(Consumer<List<String>> work) throws IOException {
    String body = Trees.of(System.getProperties()).toString();
    List<FakeHost> hosts = new ArrayList<>();
    try {
      for (int i = 0; i < 200; i++) {
        hosts.add(
            new FakeHost(
                socket -> {
                  Thread.sleep(200);
                  FakeHost.json(body).answer(socket);
                }));
      }
      long start = System.nanoTime();
      work.accept(hosts.stream().map(FakeHost::name).toList());
      return Benchmark.secondsSince(start);
    } finally {
      for (FakeHost host : hosts) {
        host.close();
      }
    }
  }
}
