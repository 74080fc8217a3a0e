package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Cluster;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Probes, metrics and traces. */
@OwnServer
class ObservabilityIT {
  private final String traceId = UUID.randomUUID().toString().replace("-", "");
  private final String[] traced = {"traceparent", "00-" + traceId + "-00f067aa0ba902b7-01"};

  @Test
  void probesNameTheirChecks() {
    assertThat(Web.get(Servers.main().url() + "/health/live").body())
        .contains("\"name\":\"threads\",\"status\":\"UP\"");
    assertThat(Web.get(Servers.main().url() + "/health/ready").body())
        .contains("\"name\":\"database\",\"status\":\"UP\"");
  }

  @Test
  void metricsCountHostsAndFetchesWithoutNamingAHost() throws IOException {
    List<String> series =
        List.of(
            "inventory_hosts",
            "inventory_fetches_total.*\"reached\"",
            "inventory_fetches_total.*\"bad_reply\"",
            "inventory_fetch_duration_seconds_count.*\"reached\"");
    try (Api api = Servers.api();
        FakeHost host = new FakeHost(FakeHost.json(FakeHost.JAVA_11))) {
      List<Double> expected = series.stream().map(one -> Web.metric(api.url(), one) + 1).toList();
      api.visit(host).expect(200);
      host.become(FakeHost.json("[]"));
      api.visit(host).expect(502);

      assertThat(series.stream().map(one -> Web.metric(api.url(), one))).isEqualTo(expected);
      assertThat(Web.get(api.url() + "/metrics").body()).doesNotContain("127.0.0.1", "localhost");
    }
  }

  @Test
  void tracingIsOffByDefault() throws IOException {
    try (Api api = Servers.api();
        FakeHost host = new FakeHost(FakeHost.json(FakeHost.JAVA_11))) {
      api.get("/systems/" + api.own(host.name()), traced).expect(200);

      assertThat(host.requests().get(0)).doesNotContainIgnoringCase("traceparent");
    }
  }

  @Test
  void theTraceContextReachesTheHostOfAVisitAndOfAScan() throws IOException {
    try (Api api = Cluster.api(Servers.cluster().first);
        FakeHost host = new FakeHost(FakeHost.json(FakeHost.JAVA_11))) {
      api.get("/systems/" + api.own(host.name()), traced).expect(200);
      api.sendJson("POST", "/scans", Map.of("hostnames", List.of(host.name())), traced).expect(200);

      assertThat(host.requests())
          .hasSize(2)
          .allMatch(request -> request.contains("traceparent: 00-" + traceId));
    }
  }

  @Test
  void aVisitIsOneTraceAcrossBothServers() {
    Cluster cluster = Servers.cluster();
    try (Api api = Cluster.api(cluster.second)) {
      api.get("/systems/localhost:" + cluster.first.port(), traced).expect(200);
    }

    awaitSpan(cluster.second, "SERVER");
    awaitSpan(cluster.second, "CLIENT.*http.response.status_code=200");
    awaitSpan(cluster.first, "SERVER");
  }

  @Test
  void aFailedFetchIsInTheTraceToo() {
    try (Api api = Cluster.api(Servers.cluster().second)) {
      api.get("/systems/unknown.test", traced).expect(404);
    }

    awaitSpan(Servers.cluster().second, "CLIENT(?=.*error.type=404).*url.full=http://unknown.test");
  }

  private void awaitSpan(Liberty server, String kind) {
    await()
        .atMost(Duration.ofSeconds(20))
        .alias(kind + " span")
        .until(() -> Pattern.compile(traceId + " \\w+ " + kind).matcher(server.messages()).find());
  }
}
