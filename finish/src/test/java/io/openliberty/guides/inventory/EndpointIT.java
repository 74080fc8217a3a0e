package io.openliberty.guides.inventory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.WebTarget;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The three endpoints, on the running server. Only localhost is left in its inventory. */
class EndpointIT {

  private static final int PORT = Integer.getInteger("server.port", 9080);
  private static final WebTarget INVENTORY =
      ClientBuilder.newClient().target("http://localhost:" + PORT + "/inventory");
  private static final JsonMapper JSON = new JsonMapper();
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @BeforeAll
  static void requireOwnServer() throws IOException {
    Path directory = Path.of(get("properties").path("user.dir").asString());
    assertTrue(
        directory.toRealPath().startsWith(Path.of("target").toRealPath()),
        "Port " + PORT + " belongs to the server in " + directory);
  }

  @Test
  void propertiesLeaveOutTheCommandLine() {
    JsonNode properties = get("properties");

    assertEquals(System.getProperty("os.name"), properties.path("os.name").asString());
    assertFalse(properties.has("sun.java.command"));
  }

  @Test
  void everySpellingOfAHostIsOneEntry() {
    for (String host : List.of("localhost", "LocalHost.", " localhost:" + PORT)) {
      assertEquals(get("properties"), get("systems/" + host));
    }

    JsonNode inventory = get("systems");
    List<String> names = inventory.findValuesAsString("hostname");
    assertEquals(
        List.of("localhost"),
        names.stream()
            .filter(name -> name.matches("(?i) ?localhost\\.?(:" + PORT + ")?"))
            .toList());
    assertEquals(names.size(), inventory.path("total").asInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"two words", "me@localhost", "a..b", "localhost:99999", "[:]"})
  void malformedNameIs400(String host) {
    assertVisitFails(host, 400, "hostname");
  }

  @Test
  void closedPortIs404() throws IOException {
    int closedPort;
    try (ServerSocket socket = new ServerSocket(0, 1, LOOPBACK)) {
      closedPort = socket.getLocalPort();
    }

    assertVisitFails("localhost:" + closedPort, 404, "Nothing answers");
  }

  @ParameterizedTest
  @CsvSource({"404, {}, 404", "500, {}, 502", "302, {}, 502", "200, <html>, 502", "200, [], 502"})
  void hostWithoutPropertiesIsAnError(int itsStatus, String itsBody, int status)
      throws IOException {
    HttpServer other = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
    other.createContext(
        "/",
        exchange -> {
          try (exchange) {
            // A client that followed redirects would find real properties here.
            exchange.getResponseHeaders().add("Location", INVENTORY.getUri() + "/properties");
            exchange.sendResponseHeaders(itsStatus, 0);
            exchange.getResponseBody().write(itsBody.getBytes(UTF_8));
          }
        });
    other.start();
    try {
      String host = "localhost:" + other.getAddress().getPort();
      assertVisitFails(host, status, host);
    } finally {
      other.stop(0);
    }
  }

  private static void assertVisitFails(String host, int status, String words) {
    JsonNode before = get("systems");

    try (Response response = INVENTORY.path("systems").path(host).request().get()) {
      String body = response.readEntity(String.class);
      assertEquals(status, response.getStatus(), body);
      assertTrue(JSON.readTree(body).path("error").asString().contains(words), body);
    }
    assertEquals(before, get("systems"));
  }

  private static JsonNode get(String path) {
    return JSON.readTree(INVENTORY.path(path).request().get(String.class));
  }
}
