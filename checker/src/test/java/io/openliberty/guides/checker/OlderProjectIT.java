package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.CONFIG;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.FILTER;
import static io.openliberty.guides.checker.Sources.SERVER_XML;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.SHELF;
import static io.openliberty.guides.checker.Sources.YAML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A {@code javax} project, on a server that has none of the usual settings. */
class OlderProjectIT {
  private static final String SERVER =
      """
      <server>
        <featureManager>
          <feature>jaxrs-2.1</feature>
          <feature>jsonb-1.0</feature>
          <feature>cdi-2.0</feature>
          <feature>mpOpenAPI-2.0</feature>
          <feature>transportSecurity-1.0</feature>
        </featureManager>
        <httpEndpoint id="defaultHttpEndpoint" host="localhost" httpPort="-1" httpsPort="${http.port}"/>
        <keyStore id="defaultKeyStore" password="only for a test"/>
        <applicationMonitor pollingRate="100ms"/>
        <include location="application.xml"/>
      </server>
      """;

  private static Shop shop;

  private static Sources older(Consumer<Sources> change) {
    Sources sources =
        new Sources()
            .delete(SETTINGS)
            .write(SERVER_XML, SERVER)
            .write(
                CONFIG + "application.xml",
                "<server><webApplication name=\"till\" location=\"shop.war\" contextRoot=\"/\"/></server>")
            .write(CONFIG + "server.env", "MP_OPENAPI_FILTER=com.example.shop.ShopFilter\n")
            .write(CONFIG + "bootstrap.properties", "com.ibm.ws.logging.message.format=json\n")
            .replace(YAML, "3.1.0", "3.0.3");
    change.accept(sources);
    for (String file : List.copyOf(sources.files.keySet())) {
      sources.write(
          file,
          sources.read(file).replace("jakarta.", "javax.").replace("examples = ", "example = "));
    }
    return sources;
  }

  @BeforeAll
  static void start() throws IOException {
    shop = new Shop(older(p -> {}));
    shop.awaitLog(0, Pattern.compile("CWWKO0219I"));
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  /** Its JSON-B and its scanner are older than records. */
  private static Sources withClasses(Sources project, String total) {
    return project
        .java(
            "Book",
            "public class Book { public String title; public Book(String title, Instant sold) { this.title = title; } }")
        .java(
            "Shelf",
            "public class Shelf { public List<Book> books; %s public int total; public Shelf(List<Book> books, int total) { this.books = books; } }"
                .formatted(total));
  }

  static Stream<Case> cases() {
    return Stream.of(
        sound("javax is right", p -> withClasses(p, "@Schema(example = \"1\")")),
        finding(
            "a wrong example",
            p -> withClasses(p, "@Schema(example = \"three\")"),
            "wrong-example?",
            "three",
            SHELF),
        finding(
            "Liberty's complaint in a JSON log",
            p -> withClasses(p, "").demo("@GET @Path(\"{id}\") public int get() { return 1; }"),
            "invalid-document",
            "path parameter",
            DEMO),
        finding(
            "a filter that server.env names is gone",
            p -> withClasses(p, "").delete(FILTER),
            "unusable-hook",
            "MP_OPENAPI_FILTER",
            CONFIG + "server.env:1"));
  }

  @Test
  void anotherApplicationHasTakenTheDocument() throws IOException {
    String other = "openapi: 3.0.3\npaths: {/far: {get: {responses: {200: {description: Far.}}}}}";
    Path war = shop.server.resolve("dropins/other.war");
    // The filter that server.env names applies to every application.
    shop.deploy(older(p -> withClasses(p, "")));
    String filter = "classes/com/example/shop/ShopFilter.class";
    Shop.write(
        shop.root.resolve("target/other/WEB-INF/" + filter),
        Files.readAllBytes(shop.root.resolve("target/" + filter)));
    int seen = shop.log().length();
    Shop.write(shop.root.resolve("target/other/META-INF/openapi.yaml"), other.getBytes(UTF_8));
    Files.createDirectories(war.getParent());
    Files.move(shop.root.resolve("target/other"), war);
    shop.awaitLog(seen, Pattern.compile("CWWKZ0001I: Application other"));
    // The first application that started is documented, and a reload puts this one second.
    shop.deploy(older(p -> withClasses(p, "")));
    CheckerJar.Result result = shop.check();
    String all = "<mpOpenAPI><includeApplication>all</includeApplication></mpOpenAPI>";
    shop.deploy(older(p -> withClasses(p, "").configure(all)));
    CheckerJar.Result fixed = shop.check();
    seen = shop.log().length();
    Files.move(war, shop.root.resolve("target/other"));
    shop.awaitLog(seen, Pattern.compile("CWWKZ0009I: The application other"));
    finding("", p -> {}, "other-application", "describes another application", SERVER_XML, all)
        .assertIn(result);
    assertThat(fixed.findings()).as(fixed.output()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void saysExactlyWhatIsWrong(Case expected) throws IOException {
    shop.deploy(older(expected.change()));
    expected.assertIn(shop.check("--call"));
  }
}
