package io.openliberty.guides.checker.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  private static List<String> broken(String version, String schema, String value) {
    String text =
        "{openapi: '%s', components: {schemas: {It: %s, Day: {type: string, format: date}}}}";
    Document document =
        new Document(StaticFile.parse("a.yaml", text.formatted(version, schema)).root());
    return new Validator(document)
            .violations(
                document.root().at("/components/schemas/It"), Json.parse(value).orElseThrow())
            .stream()
            .map(Validator.Violation::keyword)
            .toList();
  }

  @Test
  void eachVersionHasItsOwnDialect() {
    String nullable = "{type: string, nullable: true}";
    assertThat(broken("3.0.3", nullable, "null")).isEmpty();
    assertThat(broken("3.1.0", nullable, "null")).containsExactly("type");
    assertThat(broken("3.0.3", "{minimum: 0, exclusiveMinimum: true}", "0")).hasSize(1);
    assertThat(broken("3.1.0", "{exclusiveMinimum: 0}", "0")).hasSize(1);
  }

  @Test
  void referencesAndFormatsAreFollowed() {
    assertThat(broken("3.1.0", "{$ref: '#/components/schemas/Day'}", "\"1.2.2020\""))
        .containsExactly("format");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{$ref: '#/components/schemas/It'}", "{$ref: '#/none'}", "{pattern: '('}"})
  void aBrokenSchemaBlamesNoValue(String schema) {
    assertThat(broken("3.1.0", schema, "\"a\"")).isEmpty();
  }

  @Test
  void aSchemaElsewhereIsNotFetched() throws IOException {
    List<URI> requests = new CopyOnWriteArrayList<>();
    HttpServer elsewhere =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    elsewhere.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI());
          exchange.close();
        });
    elsewhere.start();
    try {
      String reference =
          "{$ref: 'http://localhost:%d/a.json'}".formatted(elsewhere.getAddress().getPort());
      assertThat(broken("3.1.0", reference, "1")).isEmpty();
    } finally {
      elsewhere.stop(0);
    }
    assertThat(requests).isEmpty();
  }
}
