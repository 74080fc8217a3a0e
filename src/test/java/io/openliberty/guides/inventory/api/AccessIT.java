package io.openliberty.guides.inventory.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Cluster;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Postgres;
import io.openliberty.guides.inventory.testing.Reply;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Liberty;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every guarded route, with and without a token. */
@OwnServer
class AccessIT {
  static Stream<Arguments> guardedRoutes() {
    return Stream.of(
            "GET /systems",
            "GET /systems/localhost",
            "PUT /systems/a.test",
            "DELETE /systems/a.test",
            "POST /scans",
            "GET /summary/os.name",
            "GET /a-route-of-tomorrow",
            "GET /properties/../systems",
            "GET /properties;/x")
        .map(route -> Arguments.of((Object[]) route.split(" ")));
  }

  @ParameterizedTest
  @MethodSource("guardedRoutes")
  void withoutATokenAForwardedOrForeignRequestIsForbidden(String method, String path)
      throws IOException {
    try (Api api = Servers.api()) {
      api.sendRaw(method, path, "Host: localhost\r\nX-Forwarded-For: 127.0.0.1\r\n\r\n")
          .expectProblem(403, "inventory.token");
      api.sendRaw(method, path, "Host: rebound.test\r\n\r\n").expectProblem(403, "inventory.token");
      api.sendRaw(method, path, "Host: localhost\r\nSec-Fetch-Site: cross-site\r\n\r\n")
          .expectProblem(403, "another site");
    }
  }

  @ParameterizedTest
  @MethodSource("guardedRoutes")
  void withATokenEvenALocalCallerNeedsIt(String method, String path) throws IOException {
    try (Api api = new Api(Servers.cluster().first.url(), null)) {
      for (String header : List.of("", "Authorization: Bearer wrong\r\n")) {
        Reply reply = api.sendRaw(method, path, "Host: localhost\r\n" + header + "\r\n");
        assertThat(reply.expectProblem(401, "Bearer").headers())
            .containsEntry("WWW-Authenticate", "Bearer");
      }
    }
  }

  @Test
  void aLinkFollowedInSafariWorks() throws IOException {
    String safari =
        "Host: localhost\r\nUser-Agent: Version/18.3 Safari/605.1.15\r\n"
            + "Sec-Fetch-Site: cross-site\r\nSec-Fetch-Mode: navigate\r\nSec-Fetch-Dest: %s\r\n\r\n";
    try (Api api = Servers.api()) {
      api.sendRaw("GET", "/systems?q=nobody", safari.formatted("document")).expect(200);
      api.sendRaw("GET", "/systems?q=nobody", safari.formatted("iframe")).expect(403);
    }
  }

  @Test
  void propertiesAreOpenToAll() {
    for (Liberty server : List.of(Servers.main(), Servers.cluster().first)) {
      try (Api api = new Api(server.url(), null)) {
        api.get("/properties", "X-Forwarded-For", "127.0.0.1").expect(200);
      }
    }
  }

  @Test
  void theTokenIsNeitherSentOnNorLogged() throws IOException {
    Liberty server = Servers.cluster().first;
    try (Api api = Cluster.api(server);
        FakeHost host = new FakeHost(FakeHost.json("not JSON"))) {
      api.visit(host).expect(502);

      assertThat(host.requests())
          .singleElement()
          .asString()
          .doesNotContain(Cluster.TOKEN)
          .doesNotContainIgnoringCase("Authorization");
      assertThat(server.log() + server.messages()).doesNotContain(Cluster.TOKEN, Postgres.PASSWORD);
    }
  }
}
