package io.openliberty.guides.inventory.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Reply;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Visits, reports, the list and summaries, on a server that may hold anything already. */
class SystemsIT {
  @AutoClose private final Api api = Servers.api();
  private final String name = Api.uniqueName();

  @Test
  void visitsItself() {
    JsonNode own = api.get("/properties").expect(200).json();

    assertThat(own.fieldNames())
        .toIterable()
        .contains("java.version", "os.name", "wlp.server.name")
        .doesNotContain("sun.java.command", "line.separator");
    assertThat(api.visit("localhost").expect(200).json()).isEqualTo(own);
    assertThat(api.get("/systems?q=localhost").expect(200).json().findValuesAsText("hostname"))
        .contains("localhost");
  }

  @Test
  @OwnServer
  void everySpellingOfAHostIsOneEntry() {
    api.visit(" LocalHost.:" + Servers.main().port() + " ").expect(200);
    api.get("/systems/localhost/").expect(200);

    assertThat(api.get("/systems?q=localhost").json().findValuesAsText("hostname"))
        .containsExactly("localhost");
  }

  @Test
  void everyVisitFetchesAndUpdatesButRefreshFalseContactsNobody() throws IOException {
    try (FakeHost host =
        new FakeHost(
            FakeHost.json(
                "{\"java.version\":\"11\",\"os.name\":\"A\",\"user.password\":\"x\",\"other\":\"y\"}"))) {
      api.stored(host.name()).expectProblem(404, "no entry");
      assertThat(api.visit(host).json())
          .isEqualTo(Trees.of(Map.of("java.version", "11", "os.name", "A")));
      host.become(FakeHost.json("{\"java.version\":\"21\"}"));
      api.visit(host).expect(200);
      api.visit(host).expect(200);

      assertThat(api.stored(host.name()).json()).isEqualTo(Trees.of(Map.of("java.version", "21")));
      assertThat(host.requests())
          .hasSize(3)
          .allMatch(request -> request.startsWith("GET /inventory/properties HTTP/1.1"));
    }
  }

  @Test
  void aHostReportsItselfAndIsRemoved() {
    Reply created =
        api.report(name.toUpperCase(Locale.ROOT), Map.of("java.version", 11, "user.token", "x"))
            .expect(201);

    assertThat(created.headers().get("Location"))
        .endsWith("/inventory/systems/" + name)
        .startsWith("http");
    assertThat(created.json().path("properties")).isEqualTo(Trees.of(Map.of("java.version", "11")));
    assertThat(api.report(name, Map.of("java.version", 11)).expect(200).json())
        .as("unchanged, so not written")
        .isEqualTo(created.json());
    JsonNode changed = api.report(name, Map.of("java.version", 17)).expect(200).json();
    assertThat(api.get("/systems?q=" + name).json().at("/systems/0")).isEqualTo(changed);
    api.remove(name).expect(204);
    api.remove(name).expectProblem(404, name);
  }

  @Test
  void listsAPageOfTheMatchingHosts() {
    for (String suffix : List.of("d", "c", "b", "a")) {
      api.report(
              name + suffix,
              Map.of("java.version", suffix.equals("b") ? "17" : "11", "file.path", "C:\\a b+c"))
          .expect(201);
    }

    Reply page =
        api.get(
                "/systems?offset=1&limit=1&q="
                    + name
                    + "&match=java.version:11&match="
                    + Api.encode("file.path:C:\\a b+c"))
            .expect(200);

    assertThat(page.json().findValuesAsText("hostname")).containsExactly(name + "c");
    assertThat(page.json().path("total").asInt()).isEqualTo(3);
    assertThat(page.headers())
        .containsAllEntriesOf(Map.of("X-Length", "3", "X-Offset", "1", "X-Limit", "1"));
    assertThat(api.get("/systems").headers())
        .containsAllEntriesOf(Map.of("X-Offset", "0", "X-Limit", "100"));
  }

  @Test
  void countsHostsPerValue() {
    String key = "java." + name;
    api.report(name + "a", Map.of(key, "11"));
    api.report(name + "b", Map.of(key, "17"));
    api.report(name + "c", Map.of(key, "17"));

    assertThat(api.get("/summary/" + key).expect(200).json())
        .isEqualTo(
            Trees.json(
                """
            {"items": [{"value": "17", "count": 2}, {"value": "11", "count": 1}],
             "pagination": {"totalCount": 2, "offset": 0, "limit": 100}}"""));
  }

  @Test
  void whatIsNotAJvmsPropertiesLeavesTheEntryAsItWas() throws IOException {
    try (FakeHost host = new FakeHost(FakeHost.json(FakeHost.JAVA_11))) {
      api.visit(host).expect(200);
      host.become(FakeHost.json("{\"status\":\"UP\"}"));

      api.visit(host).expectProblem(502, "not a JVM's properties");
      api.report(host.name(), Map.of("JAVA_VERSION", "17")).expectProblem(400, "'JAVA_VERSION'");

      assertThat(api.stored(host.name()).json()).isEqualTo(Trees.json(FakeHost.JAVA_11));
      assertThat(api.report(host.name(), Map.of()).expect(200).json().path("properties")).isEmpty();
      host.become(FakeHost.json("{}"));
      api.visit(host).expect(200);
    }
  }

  @Test
  void aPasswordInAUrlIsMaskedOnTheWayIn() {
    String key = "java.naming.provider.url";

    Reply created = api.report(name, Map.of(key, "ldap://svc:secret@" + name)).expect(201);

    assertThat(created.json().path("properties").path(key).asText())
        .isEqualTo("ldap://svc:***@" + name);
    assertThat(
            api.get("/systems?match=" + Api.encode(key + ":ldap://svc:***@" + name))
                .json()
                .at("/systems/0"))
        .isEqualTo(created.json());
  }
}
