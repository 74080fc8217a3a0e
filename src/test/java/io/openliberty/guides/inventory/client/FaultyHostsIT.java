package io.openliberty.guides.inventory.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Reply;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a host fails, the visit ends in time, frees what it held, and logs one line. */
@OwnServer
class FaultyHostsIT {
  private static final String OK = "HTTP/1.1 200 OK\r\n";

  @AutoClose private final Api api = Servers.api();
  private final Liberty server = Servers.main();

  /** Spares the first timed visit the loading of classes. */
  @BeforeAll
  static void warmUp() {
    try (Api api = Servers.api()) {
      api.visit("localhost:" + Liberty.freePort()).expect(404);
    }
  }

  static Stream<Arguments> brokenExchanges() throws IOException {
    return Stream.of(
        fault("never answers", 504, "within 2000 ms", socket -> {}),
        fault("drips headers", 504, "within", endless(OK + "X: ", "x", 50)),
        fault("drips a body", 504, "within", endless(OK + "\r\n{", " ", 50)),
        fault("stalls halfway", 504, "within", FakeHost.raw(OK + "Content-Length: 99\r\n\r\n{")),
        fault(
            "says 'processing' forever",
            504,
            "within",
            endless("", "HTTP/1.1 102 Processing\r\n\r\n", 1)),
        fault("floods a body", 502, "1 MiB", endless(OK + "\r\n{", " ".repeat(8192), 0)),
        fault("floods one line", 502, "HTTP", endless("", "x".repeat(8192), 0)),
        fault("floods headers", 502, "HTTP", endless(OK, "X: y\r\n", 0)),
        fault(
            "floods a chunk's size",
            502,
            "HTTP",
            endless(OK + "Transfer-Encoding: chunked\r\n\r\n", "0".repeat(8192), 0)),
        fault(
            "floods an error",
            502,
            "status 500",
            endless("HTTP/1.1 500 Oops\r\n\r\n", "x".repeat(8192), 0)),
        fault(
            "announces too much",
            502,
            "1 MiB",
            FakeHost.raw(OK + "Content-Length: 9999999999\r\n\r\n")),
        fault("hangs up", 502, "broke off", Socket::close),
        fault(
            "resets",
            502,
            "broke off",
            OrdinaryHostsIT.thenClose(socket -> socket.setSoLinger(true, 0))),
        fault(
            "stops halfway",
            502,
            "broke off",
            OrdinaryHostsIT.thenClose(FakeHost.raw(OK + "Content-Length: 99\r\n\r\n{}"))),
        fault("speaks SSH", 502, "HTTP", FakeHost.raw("SSH-2.0-OpenSSH_9.2\r\n")),
        fault("sends empty gzip members", 502, "HTTP", emptyGzipMembers()),
        fault(
            "lies about gzip",
            502,
            "HTTP",
            FakeHost.reply("200 OK\r\nContent-Encoding: gzip", new byte[99])));
  }

  static Stream<Arguments> wrongAnswers() {
    String tooMany =
        IntStream.rangeClosed(1, 2001)
            .mapToObj(i -> "\"os." + i + "\":1")
            .collect(Collectors.joining(",", "{", "}"));
    return Stream.of(
        fault(
            "404",
            404,
            "has no /inventory/properties",
            FakeHost.reply("404 Not Found", new byte[9])),
        fault("503", 502, "status 503", FakeHost.reply("503 Busy\r\nRetry-After: 1", new byte[0])),
        fault(
            "401",
            502,
            "status 401",
            FakeHost.reply("401 No\r\nWWW-Authenticate: Basic realm=x", new byte[0])),
        fault(
            "a redirect",
            502,
            "not followed",
            FakeHost.reply("302 Found\r\nLocation: /again", new byte[0])),
        fault("nothing", 502, "empty", FakeHost.json("")),
        fault("HTML", 502, "not valid JSON", FakeHost.json("<html>")),
        fault("a catch-all route", 502, "not a JVM's", FakeHost.json("{\"status\":\"UP\"}")),
        fault("an array", 502, "JSON object", FakeHost.json("[]")),
        fault("a forged log line", 502, "<U+000A>", FakeHost.json("{\"a\\n[ERROR] b\":{}}")),
        fault("too many properties", 502, "2000", FakeHost.json(tooMany)),
        fault(
            "bad bytes",
            502,
            "not valid UTF-8",
            FakeHost.reply("200 OK", new byte[] {'{', -1, '}'})),
        fault(
            "an unknown charset",
            502,
            "klingon",
            FakeHost.reply("200 OK\r\nContent-Type: a/b;charset=klingon", "{}".getBytes(UTF_8))));
  }

  private static FakeHost.Behavior emptyGzipMembers() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    while (members.size() < 1_000_000) {
      new GZIPOutputStream(members).close();
    }
    return FakeHost.reply("200 OK\r\nContent-Encoding: gzip", members.toByteArray());
  }

  private static Arguments fault(
      String name, int status, String words, FakeHost.Behavior behavior) {
    return Arguments.of(Named.of(name, behavior), status, words);
  }

  private static FakeHost.Behavior endless(String start, String again, int pauseMillis) {
    return socket -> {
      FakeHost.raw(start).answer(socket);
      while (true) {
        FakeHost.raw(again).answer(socket);
        Thread.sleep(pauseMillis);
      }
    };
  }

  private void assertFailsCleanly(String hostname, int status, String words) {
    int logged = server.log().length();
    long start = System.nanoTime();

    Reply reply = api.visit(hostname);

    // The deadline is part of the contract, not a matter of speed.
    assertThat(Duration.ofNanos(System.nanoTime() - start))
        .isLessThan(Servers.TIMEOUT.plusSeconds(1));
    reply.expectProblem(status, words);
    api.stored(hostname).expect(404);
    assertThat(server.log().substring(logged).lines())
        .singleElement()
        .asString()
        .contains("Could not fetch " + hostname);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenExchanges")
  void aBrokenExchangeIsDropped(FakeHost.Behavior fault, int status, String words)
      throws IOException {
    try (FakeHost host = new FakeHost(fault)) {
      assertFailsCleanly(host.name(), status, words);

      await().until(() -> host.openConnections() == 0);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("wrongAnswers")
  void aWrongAnswerIsNeitherStoredNorAskedForAgain(
      FakeHost.Behavior fault, int status, String words) throws IOException {
    try (FakeHost host = new FakeHost(fault)) {
      assertFailsCleanly(host.name(), status, words);

      assertThat(host.requests()).hasSize(1);
    }
  }

  @Test
  void anAbsentHostIsNotFound() {
    assertFailsCleanly("unknown.test", 404, "does not resolve");
    assertFailsCleanly("127.0.0.1:" + Liberty.freePort(), 404, "Nothing listens");
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.200.0.1", "outside.test"})
  void anAddressOutsideTheAllowedRangesIsForbidden(String hostname) {
    assertFailsCleanly(hostname, 403, "inventory.system.allowed");
  }

  @Test
  void aHostThatGoesAwayKeepsItsEntry() throws IOException {
    FakeHost host = new FakeHost(FakeHost.json(FakeHost.JAVA_11));
    try (host) {
      api.visit(host).expect(200);
    }

    api.visit(host).expectProblem(404, "Nothing listens");
    assertThat(api.stored(host.name()).json()).isEqualTo(Trees.json(FakeHost.JAVA_11));
  }

  /** Linux ignores new connections while a listener's backlog is full. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aHostThatNeverAcceptsTimesOut() throws IOException {
    try (ServerSocket full = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        Socket first = new Socket(full.getInetAddress(), full.getLocalPort());
        Socket second = new Socket(full.getInetAddress(), first.getPort())) {
      assertFailsCleanly("127.0.0.1:" + second.getPort(), 504, "within");
    }
  }

  /** The server reads its hosts file for each new name, and a pipe in its place never yields. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aLookUpThatHangsTimesOut() throws IOException {
    Path hosts = server.hostsFile();
    Path aside = Files.move(hosts, hosts.resolveSibling("hosts.aside"));
    Program.of("mkfifo", hosts.toString()).run();
    try {
      assertFailsCleanly("slow.test", 504, "ms");
    } finally {
      new RandomAccessFile(hosts.toFile(), "rw").close();
      Files.move(aside, hosts, StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
