package io.openliberty.guides.inventory.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A healthy host is read correctly, whatever its server's habits. */
class OrdinaryHostsIT {
  private static final String BODY =
      "{\"user.name\":\"Zoë\",\"java.version\":1.80,\"os.virtual\":true}";
  private static final JsonNode EXPECTED =
      Trees.of(Map.of("user.name", "Zoë", "java.version", "1.80", "os.virtual", "true"));

  @AutoClose private final Api api = Servers.api();

  static Stream<Named<FakeHost.Behavior>> habits() throws IOException {
    String utf8 = new String(BODY.getBytes(UTF_8), ISO_8859_1);
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(zipped)) {
      gzip.write(BODY.getBytes(UTF_8));
    }
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream deflate = new DeflaterOutputStream(deflated)) {
      deflate.write(BODY.getBytes(UTF_8));
    }
    String chunks =
        utf8.chars().mapToObj(c -> "1\r\n" + (char) c + "\r\n").collect(Collectors.joining());
    return Stream.of(
        Named.of(
            "Latin-1", typed("application/json; charset=ISO-8859-1", BODY.getBytes(ISO_8859_1))),
        Named.of(
            "a quoted charset",
            typed("text/plain;Charset=\"windows-1252\"", BODY.getBytes(ISO_8859_1))),
        Named.of("EBCDIC", typed("application/json; charset=IBM037", BODY.getBytes("IBM037"))),
        Named.of("UTF-16", typed("application/json; charset=utf-16", BODY.getBytes(UTF_16LE))),
        Named.of("a byte-order mark", FakeHost.json("\uFEFF" + BODY)),
        Named.of("a broken media type", typed("json", BODY.getBytes(UTF_8))),
        Named.of("gzip", FakeHost.reply("200 OK\r\nContent-Encoding: gzip", zipped.toByteArray())),
        Named.of(
            "deflate",
            FakeHost.reply("200 OK\r\nContent-Encoding: deflate", deflated.toByteArray())),
        Named.of(
            "chunks",
            FakeHost.raw(
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n" + chunks + "0\r\n\r\n")),
        Named.of("HTTP/1.0", thenClose(FakeHost.raw("HTTP/1.0 200 OK\r\n\r\n" + utf8))),
        Named.of("closing unannounced", thenClose(FakeHost.json(BODY))));
  }

  private static FakeHost.Behavior typed(String type, byte[] body) {
    return FakeHost.reply("200 OK\r\nContent-Type: " + type, body);
  }

  static FakeHost.Behavior thenClose(FakeHost.Behavior behavior) {
    return socket -> {
      behavior.answer(socket);
      socket.close();
    };
  }

  @ParameterizedTest
  @MethodSource("habits")
  void isReadCorrectlyTimeAfterTime(FakeHost.Behavior habit) throws IOException {
    try (FakeHost host = new FakeHost(habit)) {
      assertThat(api.visit(host).expect(200).json()).isEqualTo(EXPECTED);
      assertThat(api.visit(host).expect(200).json()).isEqualTo(EXPECTED);
    }
  }

  @Test
  void visitsShareOneConnection() throws IOException {
    try (FakeHost host = new FakeHost(FakeHost.json(BODY))) {
      IntStream.range(0, 20).forEach(i -> api.visit(host).expect(200));

      assertThat(host.openConnections()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @OwnServer
  @ValueSource(strings = {"web_1.test", "both.test"})
  void isReachedByNameAtItsAllowedAddress(String name) throws IOException {
    try (FakeHost host = new FakeHost(FakeHost.json(BODY))) {
      api.visit(api.own(name + ":" + host.port())).expect(200);

      assertThat(host.requests().get(0)).contains("Host: " + name + ":" + host.port());
    }
  }
}
