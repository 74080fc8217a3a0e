package io.openliberty.guides.inventory.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Hosts with long class paths, each different, and callers for answers too large to hold. */
public final class LargeInventory implements AutoCloseable {
  public static final String LIST = "/inventory/systems?limit=1000";
  public static final String SUMMARY = "/inventory/summary/java.class.path?limit=1000";

  private final Liberty server;
  private final int length;
  private final FakeHost host;
  private final List<String> hostnames;
  private final List<Socket> stalled = new ArrayList<>();

  public LargeInventory(Liberty server, int hosts, int length) throws IOException {
    this.server = server;
    this.length = length;
    AtomicInteger visits = new AtomicInteger();
    host =
        new FakeHost(socket -> FakeHost.json(properties(visits.incrementAndGet())).answer(socket));
    List<String> names = IntStream.range(0, hosts).mapToObj(i -> "large" + i + ".test").toList();
    Files.writeString(
        server.hostsFile(),
        "127.0.0.1 " + String.join(" ", names) + "\n",
        StandardOpenOption.APPEND);
    hostnames = names.stream().map(name -> name + ":" + host.port()).toList();
  }

  public String properties(int number) {
    return "{\"java.class.path\":\"%08d%s\"}".formatted(number, "x".repeat(length - 8));
  }

  /** Scans all the hosts, and returns how many whole class paths the answer had. */
  public int scan() throws IOException {
    String body = Trees.of(Map.of("hostnames", hostnames)).toString();
    return wholeValues(
        open(
            request("/inventory/scans")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))));
  }

  public InputStream open(String path) {
    return open(request(path));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(server.url() + path)).timeout(Duration.ofMinutes(10));
  }

  private static InputStream open(HttpRequest.Builder request) {
    HttpResponse<InputStream> response =
        Web.CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream()).join();
    assertThat(response.statusCode()).isEqualTo(200);
    return response.body();
  }

  /** Reads an answer to its end, and counts its whole class paths. Fails unless it is JSON. */
  public int wholeValues(InputStream answer) throws IOException {
    int whole = 0;
    try (JsonParser json = new JsonFactory().createParser(answer)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        whole += token == JsonToken.VALUE_STRING && json.getTextLength() == length ? 1 : 0;
      }
    }
    return whole;
  }

  /** Adds callers that ask, take the headers, and then stop reading. */
  public void stall(int callers, String path) throws IOException {
    for (int i = 0; i < callers; i++) {
      Socket socket = new Socket("localhost", server.port());
      stalled.add(socket);
      socket.setSoTimeout(30_000);
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
      assertThat(FakeHost.readHead(socket.getInputStream())).startsWith("HTTP/1.1 200");
    }
  }

  @Override
  public void close() throws IOException {
    for (Socket socket : stalled) {
      socket.close();
    }
    host.close();
  }
}
