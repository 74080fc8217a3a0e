package io.openliberty.guides.inventory.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Contract;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Proves that the contract checks can fail, with a fake server that breaks the document. */
class ContractTest {
  private static final String JSON = "Content-Type: application/json";
  private static final String PAGED = "\r\nX-Length: 0\r\nX-Offset: 0\r\nX-Limit: 100";

  private final Contract contract;

  ContractTest() throws IOException {
    contract = new Contract(Trees.yaml(Files.readString(Service.STATIC_DOCUMENT)), new HashSet<>());
  }

  private void list(String head, String body) throws IOException {
    try (FakeHost server = new FakeHost(FakeHost.reply(head, body.getBytes(UTF_8)));
        Api api = new Api("http://" + server.name(), null, contract)) {
      api.get("/systems");
    }
  }

  static Stream<Arguments> lies() {
    String ok = "200 OK\r\n" + JSON + PAGED;
    String empty = "{\"systems\":[]}";
    return Stream.of(
        Arguments.of("418 Teapot\r\n" + JSON, empty, "undocumented status"),
        Arguments.of(
            "200 OK\r\nContent-Type: text/plain" + PAGED, empty, "undocumented media type"),
        Arguments.of("200 OK\r\n" + JSON, empty, "without the header"),
        Arguments.of(ok.replace("100", "many"), empty, "bad header X-Limit"),
        Arguments.of(ok + "\r\nX-Extra: 1", empty, "undocumented header"),
        Arguments.of(ok, "{}", "breaks its schema"),
        Arguments.of(ok, "{\"systems\":[],\"extra\":1}", "breaks its schema"),
        Arguments.of(
            ok,
            "{\"systems\":[{\"hostname\":\"a\",\"properties\":{\"b\":1}}]}",
            "breaks its schema"),
        Arguments.of(
            ok,
            "{\"systems\":[{\"hostname\":\"a\",\"properties\":{},\"lastSeen\":\"today\"}]}",
            "breaks its schema"));
  }

  @ParameterizedTest
  @MethodSource("lies")
  void aResponseThatBreaksTheDocumentFails(String head, String body, String complaint) {
    assertThatThrownBy(() -> list(head, body)).hasStackTraceContaining(complaint);
    assertThat(contract.unseen()).contains("listContents 200");
  }

  @Test
  void aDocumentedResponseIsMissedUntilItIsSeen() throws IOException {
    list("200 OK\r\n" + JSON + PAGED, "{\"systems\":[]}");

    assertThat(contract.unseen()).doesNotContain("listContents 200").contains("listContents 503");
    assertThatThrownBy(() -> CoverageIT.assertAllSeen(contract))
        .hasMessageContaining("listContents 503");
  }
}
