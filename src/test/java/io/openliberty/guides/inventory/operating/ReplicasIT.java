package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Cluster;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Parallel;
import io.openliberty.guides.inventory.testing.Reply;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Two servers on one PostgreSQL. */
@OwnServer
class ReplicasIT {
  private final Cluster cluster = Servers.cluster();
  @AutoClose private final Api first = Cluster.api(cluster.first);
  @AutoClose private final Api second = Cluster.api(cluster.second);
  private final String name = Api.uniqueName();

  @Test
  void seeEachOthersWrites() {
    first.report(name, Map.of("java.version", "11")).expect(201);
    assertThat(second.stored(name).json()).isEqualTo(Trees.json(FakeHost.JAVA_11));
    second.remove(name).expect(204);
    first.stored(name).expect(404);
  }

  @Test
  void racingReportsLeaveOneWholeEntry() {
    List<Integer> statuses =
        Parallel.start(
                60,
                12,
                i ->
                    (i % 2 == 0 ? first : second)
                        .report(name, Map.of("user.name", i, "user.only" + i, "x"))
                        .status())
            .join();

    JsonNode list = first.get("/systems?q=" + name).json();
    JsonNode properties = list.at("/systems/0/properties");
    assertThat(statuses).containsOnly(200, 201).containsOnlyOnce(201);
    assertThat(list.path("total").asInt()).isEqualTo(1);
    assertThat(properties.fieldNames())
        .toIterable()
        .containsExactly("user.name", "user.only" + properties.path("user.name").asText());
  }

  @Test
  void answer503WhileTheDatabaseIsAwayAndRecoverByThemselves() throws IOException {
    first.report(name, Map.of("java.version", "11")).expect(201);
    List<Supplier<Reply>> requests =
        List.of(
            () -> first.get("/systems"),
            () -> first.visit("localhost"),
            () -> first.report(name, Map.of()),
            () -> first.remove(name),
            () -> first.scan(List.of("localhost")),
            () -> first.get("/summary/os.name"));
    cluster.postgres.close();
    try {
      Parallel.start(
              requests.size(),
              requests.size(),
              i -> requests.get(i).get().expectProblem(503, "database"))
          .join();
      first.get("/properties").expect(200);
      assertThat(Web.get(first.url() + "/health/ready").statusCode()).isEqualTo(503);
      assertThat(Web.get(first.url() + "/health/live").statusCode()).isEqualTo(200);
      assertThat(Web.get(first.url() + "/metrics").body()).contains("inventory_fetches_total");
    } finally {
      cluster.postgres.start();
    }

    for (Api api : List.of(first, second)) {
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> Web.get(api.url() + "/health/ready").statusCode() == 200);
      await()
          .untilAsserted(
              () -> assertThat(api.stored(name).json()).isEqualTo(Trees.json(FakeHost.JAVA_11)));
    }
  }
}
