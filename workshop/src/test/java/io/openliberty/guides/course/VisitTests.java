package io.openliberty.guides.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Visits that are too slow for a learner's Enter, or that would leave a host in their inventory.
 */
abstract class VisitTests {

  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final DevMode service;

  VisitTests(DevMode service) {
    this.service = service;
  }

  @Test
  void badHostsGetTheDocumentedStatuses() throws Exception {
    HttpResponse<String> unknown = visit("atlantis");
    assertThat(unknown.statusCode()).isEqualTo(404);
    assertThat(unknown.body()).isEqualTo("{\"error\":\"No host is named atlantis.\"}");
    assertThat(visit("http:%2F%2Flocalhost").statusCode()).isEqualTo(400);
    try (ServerSocket silent = new ServerSocket(0, 1, LOOPBACK)) {
      assertThat(visit("localhost:" + silent.getLocalPort()).statusCode()).isEqualTo(504);
    }
  }

  @Test
  void aNameWithAnUnderscoreIsVisited() throws Exception {
    assertThat(visit("my_host").statusCode()).isEqualTo(200);
  }

  @Test
  void anUnknownPathIsNotExplainedInLibertysWords() throws Exception {
    assertThat(service.get("/inventory/nothing").body()).isEqualTo("{\"error\":\"Not Found\"}");
  }

  @Test
  void anyHostnameGetsOneClearAnswerWhateverItsCase() throws Exception {
    // No digits and no closing bracket: nothing here can spell an address to connect to.
    List<String> pieces =
        List.of("x", "Y", "z", ".", "-", "_", ":", "@", "%20", "%5B", "%3F", "%2B");
    Random random = new Random(1);

    for (int round = 0; round < 200; round++) {
      String name = "x" + random.ints(4, 0, pieces.size()).mapToObj(pieces::get).collect(joining());
      HttpResponse<String> answer = visit(name);

      assertThat(answer.statusCode()).as(name).isIn(400, 404);
      assertThat(answer.body())
          .as(name)
          .matches("\\{\"error\":\"(No host is named|The hostname) .*");
      assertThat(visit(name.toUpperCase(Locale.ROOT)).body()).isEqualTo(answer.body());
    }
  }

  @Test
  void anotherHostsSecretsAreDropped() throws Exception {
    String json = "{\"os.name\": \"Plan 9\", \"db.password\": \"hunter2\"}";

    HttpResponse<String> answer =
        visitHostThatSends(
            "HTTP/1.1 200 OK|Content-Length: " + json.length() + "||" + json, "", 50);

    assertThat(answer.body()).isEqualTo("{\"os.name\":\"Plan 9\"}");
    assertThat(service.get("/inventory/systems").body()).contains(answer.body());
  }

  @ParameterizedTest(name = "{0} and then {1} bytes every {2} ms")
  @CsvSource({
    "HTTP/1.1 200 OK||, 65536, 0, 502",
    "HTTP/1.1 500 Oops||, 65536, 0, 502",
    "HTTP/1.1 200 OK||, 1, 200, 504",
    "HTTP/1.1 200 OK|Endless:, 1024, 1, 504",
    "HTTP/1.1 200 OK|Content-Type: ;;x||, 1, 50, 502"
  })
  void aReplyWithoutEndIsCutOff(String opening, int bytes, int pause, int status) throws Exception {
    assertThat(visitHostThatSends(opening, "x".repeat(bytes), pause).statusCode())
        .isEqualTo(status);
  }

  /** The host sends its opening, with | for a line's end, and then the rest over and over. */
  private HttpResponse<String> visitHostThatSends(String opening, String rest, int pause)
      throws Exception {
    try (ServerSocket host = new ServerSocket(0, 1, LOOPBACK)) {
      FutureTask<Void> sending = new FutureTask<>(() -> send(host, opening, rest, pause), null);
      Thread thread = new Thread(sending);
      thread.setDaemon(true);
      thread.start();
      HttpResponse<String> answer = visit("localhost:" + host.getLocalPort());
      // It ends only when the service has hung up.
      sending.get(30, TimeUnit.SECONDS);
      return answer;
    }
  }

  private static void send(ServerSocket host, String opening, String rest, int pause) {
    try (Socket socket = host.accept()) {
      OutputStream out = socket.getOutputStream();
      out.write(opening.replace("|", "\r\n").getBytes(UTF_8));
      while (!rest.isEmpty()) {
        out.write(rest.getBytes(UTF_8));
        LockSupport.parkNanos(Duration.ofMillis(pause).toNanos());
      }
      socket.getInputStream().readAllBytes();
    } catch (IOException hungUp) {
      return;
    }
  }

  private HttpResponse<String> visit(String host) throws IOException, InterruptedException {
    return service.get("/inventory/systems/" + host);
  }
}
