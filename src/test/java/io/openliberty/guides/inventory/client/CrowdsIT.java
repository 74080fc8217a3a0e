package io.openliberty.guides.inventory.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Cluster;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.LongByNature;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Parallel;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Many hosts at once. Hosts are held by latches, so no test depends on the machine's speed. */
@OwnServer
class CrowdsIT {
  private static final Duration PATIENCE = Duration.ofSeconds(45);

  private final Liberty server = Servers.cluster().second;
  @AutoClose private final Api api = Cluster.api(server);
  private final CountDownLatch release = new CountDownLatch(1);

  @Test
  void silentHostsStallNobodyElseAndPastTheLimitAVisitIsRefused() throws IOException {
    try (FakeHost silent = new FakeHost(FakeHost.after(release));
        FakeHost healthy = new FakeHost(FakeHost.json(FakeHost.JAVA_11))) {
      var waiting = Parallel.start(200, 200, i -> api.visit(silent).status());
      await().atMost(PATIENCE).until(() -> silent.requests().size() == 200);

      api.get("/systems").expect(200);
      api.visit(healthy).expect(200);
      assertThat(Web.get(server.url() + "/health").statusCode()).isEqualTo(200);

      var upToTheLimit = Parallel.start(56, 56, i -> api.visit(silent).status());
      await().atMost(PATIENCE).until(() -> silent.requests().size() == 256);
      var scan = Parallel.start(1, 1, i -> api.scan(List.of(healthy.name())).json());
      api.visit(healthy).expectProblem(503, "256 fetches");
      api.get("/systems").expect(200);
      assertThat(List.of(waiting, upToTheLimit, scan)).noneMatch(CompletableFuture::isDone);

      release.countDown();
      assertThat(waiting.join()).containsOnly(200);
      assertThat(upToTheLimit.join()).containsOnly(200);
      assertThat(scan.join().get(0).findValuesAsText("outcome")).containsExactly("reached");
    }
  }

  @Test
  void aScanOfAThousandHostsRunsConcurrentlyAndQueuesTheRest() throws IOException {
    try (FakeHost host = new FakeHost(FakeHost.after(release))) {
      List<String> hostnames = namesFor(host, 1000);

      var scan = Parallel.start(1, 1, i -> api.scan(hostnames).expect(200).json());
      await().atMost(PATIENCE).until(() -> host.requests().size() == 128);
      release.countDown();

      JsonNode results = scan.join().get(0);
      assertThat(results.findValuesAsText("hostname")).isEqualTo(hostnames);
      assertThat(results.findValuesAsText("outcome")).containsOnly("reached");
    }
  }

  @Test
  void pastTheQueuesLimitAScansHostsFailAndLaterScansWork() throws IOException {
    try (FakeHost host = new FakeHost(FakeHost.after(release))) {
      List<String> held = namesFor(host, Limits.SCAN_FETCHES);
      var holding = Parallel.start(1, 1, i -> api.scan(held).expect(200));
      await().atMost(PATIENCE).until(() -> host.requests().size() == held.size());
      List<String> unknown =
          IntStream.range(0, Limits.HOSTS_PER_SCAN).mapToObj(i -> "nobody" + i + ".test").toList();
      int scans = Limits.SCAN_QUEUE / Limits.HOSTS_PER_SCAN;
      var queued = Parallel.start(scans + 1, scans + 1, i -> api.scan(unknown).expect(200));

      // A scan that finds room waits in the queue, so each try needs a thread of its own.
      AtomicBoolean refused = new AtomicBoolean();
      await()
          .atMost(PATIENCE)
          .until(
              () -> {
                Parallel.start(1, 1, i -> api.scan(List.of("nobody.test")).json().toString())
                    .thenAccept(
                        answer ->
                            refused.compareAndSet(false, answer.get(0).contains("Too many scans")));
                return refused.get();
              });
      release.countDown();

      CompletableFuture.allOf(holding, queued).join();
      assertThat(api.scan(held).json().findValuesAsText("outcome")).containsOnly("reached");
    }
  }

  private List<String> namesFor(FakeHost host, int count) throws IOException {
    List<String> names =
        IntStream.range(0, count).mapToObj(i -> Api.uniqueName() + i + ".test").toList();
    Files.writeString(
        server.hostsFile(),
        "127.0.0.1 " + String.join(" ", names) + "\n",
        StandardOpenOption.APPEND);
    return names.stream().map(name -> name + ":" + host.port()).toList();
  }

  /** Only Linux has all of 127.0.0.0/8 without set-up. Every test server has a heap of 256 MB. */
  @Test
  @EnabledOnOs(OS.LINUX)
  @LongByNature
  void tenThousandAddressesLeaveThreadsDescriptorsAndHeapBounded() throws Exception {
    Liberty target = Servers.main();
    try (Api visitor = Servers.api()) {
      // Liberty makes its standing threads one by one, for its first requests.
      IntStream.range(0, 2 * Limits.FETCHES).forEach(i -> visitor.get("/properties"));
      visitAddresses(visitor, 0, 1_000);
      Footprint before = Footprint.of(target);
      visitAddresses(visitor, 1_000, 9_000);
      Footprint after = Footprint.of(target);

      System.out.println("After 1,000 addresses: " + before + "; after 10,000: " + after);
      assertThat(after.threads).isLessThan(before.threads + 50);
      assertThat(after.descriptors)
          .isLessThan(before.descriptors + Limits.FETCHES * Limits.ADDRESSES_AT_ONCE);
      assertThat(after.heapMegabytes).isLessThan(before.heapMegabytes + 16);
    }
  }

  private static void visitAddresses(Api visitor, int first, int count) throws IOException {
    // In small scans, which take the path of a visit but spare the test most of its own requests.
    for (int from = first; from < first + count; from += 50) {
      List<FakeHost> hosts = new ArrayList<>();
      try {
        for (int i = from; i < from + 50; i++) {
          hosts.add(
              new FakeHost(
                  "127.1." + i / 250 + "." + (1 + i % 250), FakeHost.json(FakeHost.JAVA_11)));
        }
        JsonNode results = visitor.scan(hosts.stream().map(FakeHost::name).toList()).json();
        assertThat(results.findValuesAsText("outcome")).containsOnly("reached");
      } finally {
        for (FakeHost host : hosts) {
          host.close();
        }
      }
    }
  }

  private record Footprint(int threads, int descriptors, long heapMegabytes) {
    static Footprint of(Liberty server) {
      String pid = String.valueOf(server.process().pid());
      return new Footprint(
          new File("/proc/" + pid + "/task").list().length,
          new File("/proc/" + pid + "/fd").list().length,
          server.heapMegabytes());
    }
  }
}
