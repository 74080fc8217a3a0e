package io.openliberty.guides.inventory.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.Reply;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake of a caller gets a problem that names it, and changes nothing. */
class BadRequestsIT {
  private static final String JSON = MediaType.APPLICATION_JSON;

  @AutoClose private final Api api = Servers.api();
  private final String name = Api.uniqueName();
  private final String entry = "/systems/" + name;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GET    | /systems/http://a.test/x      | 400 | looks like a URL
      GET    | /systems/http%3A%2F%2Fa.test  | 400 | looks like a URL
      GET    | /systems/localhost;a.test     | 400 | contains ';'
      GET    | /systems/[::1                 | 400 | closing bracket
      GET    | /systems/a%E2%80%8Bb          | 400 | <U+200B>
      GET    | /systems/localhost?refresh=no | 400 | refresh must be true or false
      DELETE | /systems/a..b                 | 400 | hostname 'a..b'
      GET    | /systems?limit=ten            | 400 | limit must be a whole number
      GET    | /systems?limit=1001           | 400 | limit must be at most 1000
      GET    | /systems?offset=-1            | 400 | offset must be at least 0
      GET    | /systems?offset=99999999999   | 400 | offset must be a whole number
      GET    | /systems?match=java.version   | 400 | match 'java.version' is not KEY:VALUE
      GET    | /systems?q=%00                | 400 | q contains U+0000
      GET    | /summary/os.name?limit=0      | 400 | limit must be at least 1
      GET    | /nothing                      | 404 | no such route
      DELETE | /systems                      | 405 | does not take that method
      """)
  void namesWhatIsWrongWithAUrl(String method, String path, int status, String words)
      throws IOException {
    api.sendRaw(method, path, "Host: localhost\r\n\r\n").expectProblem(status, words);
  }

  @Test
  void answersInJsonWhateverIsAccepted() throws IOException {
    api.sendRaw("GET", "/properties", "Host: localhost\r\nAccept: text/html\r\n\r\n").expect(200);
  }

  @Test
  void aRefusedReportLeavesTheEntryAsItWas() {
    api.report(name, Map.of("java.version", "11")).expect(201);
    Map<String, Integer> tooMany =
        IntStream.rangeClosed(1, 2001).boxed().collect(Collectors.toMap(i -> "java." + i, i -> i));

    api.report(name, tooMany).expectProblem(400, "properties must have at most 2000 entries");
    api.report(name, Map.of("java.version", List.of()))
        .expectProblem(400, "properties['java.version']");
    api.send("PUT", entry, JSON, "{\"properties\":{".getBytes(UTF_8))
        .expectProblem(400, "not valid JSON");

    assertThat(api.stored(name).json()).isEqualTo(Trees.json(FakeHost.JAVA_11));
    tooMany.remove("java.1");
    assertThat(api.report(name, tooMany).expect(200).json().path("properties")).hasSize(2000);
  }

  @Test
  void boundsAScanAndTheMatches() {
    api.scan(List.of()).expectProblem(400, "hostnames must have 1 to 1000 entries");
    api.scan(Collections.nCopies(1001, "localhost")).expectProblem(400, "1 to 1000");
    api.scan(Arrays.asList("localhost", null)).expectProblem(400, "hostnames[1] must be a string");
    api.get("/systems?" + "match=os.name:a&".repeat(32)).expect(200);
    api.get("/systems?" + "match=os.name:a&".repeat(33))
        .expectProblem(400, "match may be given at most 32");
  }

  @ParameterizedTest
  @CsvSource({"PUT,/systems/never-stored.test", "POST,/scans"})
  void refusesABodyThatIsNotJsonOrTooLargeWithoutWaitingForItsEnd(String method, String path)
      throws IOException {
    String json = "Host: localhost\r\nContent-Type: application/json\r\n";

    api.send(method, path, MediaType.TEXT_PLAIN, "{}".getBytes(UTF_8)).expectProblem(415, JSON);
    api.sendRaw(method, path, "Host: localhost\r\nContent-Length: 2\r\n\r\n{}")
        .expectProblem(415, JSON);
    api.sendRaw(method, path, json + "Content-Length: 2000000000\r\n\r\n{")
        .expectProblem(413, "1 MiB");
    String firstChunk = "110000\r\n" + " ".repeat(0x110000) + "\r\n";
    api.sendRaw(method, path, json + "Transfer-Encoding: chunked\r\n\r\n" + firstChunk)
        .expectProblem(413, "1 MiB");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,\uFEFF,application/json",
    "UTF-16LE,\uFEFF,application/json",
    "windows-1252,'',application/json; charset=windows-1252"
  })
  void takesABodyAsWindowsToolsSaveIt(String charset, String mark, String type) {
    byte[] body =
        (mark + "{\r\n\"properties\": {\"user.name\": \"Zoë\", \"java.version\": 1.80}\r\n}\r\n")
            .getBytes(Charset.forName(charset));
    api.own(name);

    assertThat(api.send("PUT", entry, type, body).expect(201).json().path("properties"))
        .isEqualTo(Trees.of(Map.of("user.name", "Zoë", "java.version", "1.80")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/nothing",
        "/WEB-INF/web.xml",
        "/js/..%2FWEB-INF%2Fweb.xml",
        "/META-INF%2Fmicroprofile-config.properties"
      })
  void answersAnUnknownOrPrivateFileWithAProblem(String path) {
    var response = Web.get(api.url() + path);

    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    new Reply(response.statusCode(), Map.of(), response.body()).expectProblem(404, "no such route");
  }
}
