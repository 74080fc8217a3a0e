package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.course.Folder;
import io.openliberty.guides.course.Guide;
import io.openliberty.guides.testing.Liberty;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Files from the released second guide work in a new project, though its filter replaces ours. */
class ReleasedListingsIT {

  private static final Guide RELEASED =
      Guide.read(Path.of("src/test/resources/ownservice/released-listings.adoc"));
  private static final String TOKEN = "Authorization: Bearer open-sesame";
  private static final String POST = "POST /api/books\nContent-Type: application/json\n" + TOKEN;

  @AutoClose private static Liberty server;
  private static Caller caller;

  @BeforeAll
  static void verifyAndLaunch() throws Exception {
    Folder books = Repository.newProject("com.acme.books");
    Repository.follow(RELEASED, books);

    assertThat(books.liberty("verify", "-Dhttp.port=" + Liberty.freePort()).run())
        .containsPattern("Tests run: 3,.*Skipped: 0.*BookIT");

    server =
        Liberty.launch(
            "released",
            books.path().resolve("src/main/liberty/config/server.xml"),
            books.path().resolve("target/books.war"),
            Map.of("API_TOKEN", "open-sesame", "API_VERSION", "2.5.0"));
    caller = new Caller(server.ready().port());
    for (Guide.Block exchange : RELEASED.marked("exchange=5")) {
      caller.replay(exchange.text());
    }
  }

  @Test
  void badBooksAreRejected() throws Exception {
    // A missing property is reported before the constraints, so the request is given a genre.
    caller.replay(
        RELEASED
            .only("exchange=2")
            .replaceFirst("\n", "\n" + TOKEN + "\n")
            .replace("{\"title\"", "{\"genre\": \"FICTION\", \"title\"")
            .replace("\"genre\": \"must not be null\",", ""));

    for (String member : new String[] {"'pages': 1.5", "'published': 'x'", "'genre': 'POETRY'"}) {
      String book = "{'title': 'a', 'genre': 'FICTION', " + member + "}";
      assertThat(caller.send(POST, book.replace('\'', '"')).statusCode()).as(book).isEqualTo(400);
    }
  }

  @Test
  void theNamedExamplesAreAccepted() throws Exception {
    JsonNode body = caller.document().at("/paths/~1api~1books/post/requestBody");
    JsonNode examples = body.at("/content/application~1json/examples");

    assertThat(body.path("required").asBoolean()).isTrue();
    assertThat(examples).hasSize(2);
    for (JsonNode example : examples) {
      assertThat(caller.send(POST, example.get("value").toString()).statusCode()).isEqualTo(201);
    }
  }

  @Test
  void theEnvironmentOverridesTheVersion() throws Exception {
    assertThat(caller.document().at("/info/version").asText()).isEqualTo("2.5.0");
  }
}
