package io.openliberty.guides.ownservice;

import static io.openliberty.guides.ownservice.Caller.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.course.Folder;
import io.openliberty.guides.course.Guide;
import io.openliberty.guides.testing.Liberty;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Follows the database recipe, on files that were written from the released second guide. */
class DatabaseIT {

  private static final Folder RECIPE = new Folder(Path.of("src/test/resources/recipes/database"));
  private static final String POST =
      "POST /api/books\nAuthorization: Bearer open-sesame\nContent-Type: application/json";
  private static final String BOOK =
      "{\"title\":\"Émile\",\"genre\":\"FICTION\",\"pages\":3,\"published\":\"1762-05-01\"}";

  @Test
  void theTestsPassAndBooksOutliveTheJar() throws Exception {
    Folder books = Repository.newProject("com.acme.books");
    Repository.follow(
        Guide.read(Path.of("src/test/resources/ownservice/released-listings-2.adoc")), books);
    RECIPE.sources().forEach(books::write);
    books.replace(
        "pom.xml", "</runtimeArtifact>", "</runtimeArtifact>" + RECIPE.read("driver.xml"));
    books.replace(
        "src/main/liberty/config/server.xml",
        "</server>",
        RECIPE.read("additions.xml") + "</server>");
    List<String> commands =
        Guide.read("recipes/database.adoc").blocks().stream()
            .filter(block -> block.language().equals("shell"))
            .flatMap(block -> block.text().lines())
            .toList();

    assertThat(books.liberty("verify", "-Dhttp.port=" + Liberty.freePort()).run())
        .containsPattern("Tests run: 3,.*Skipped: 0.*BookIT");
    Commands.of(commands.get(0)).in(books.path()).run();

    String url = commands.get(1).split("\"")[1].replace("$PWD", books.path().toString());
    JsonNode added;
    try (Liberty first = launch(books, url)) {
      added = json(new Caller(first.port()).send(POST, BOOK));
      assertThat(first.log()).doesNotContain("[ERROR", "Exception");
    }
    try (Liberty second = launch(books, url)) {
      Caller caller = new Caller(second.port());
      assertThat(added.path("published").asText()).isEqualTo("1762-05-01");
      assertThat(json(caller.send("GET /api/books", "")).get("books")).containsExactly(added);
      assertThat(json(caller.send(POST, BOOK)).path("id").asLong())
          .isGreaterThan(added.path("id").asLong());
      assertThat(second.log()).doesNotContain("[ERROR", "Exception");
    }
  }

  /** Each start unpacks the JAR to another directory, and each stop is a kill. */
  private static Liberty launch(Folder books, String url) throws Exception {
    Path jar = Liberty.newFolder("books").resolve("books.jar");
    Files.copy(books.path().resolve("target/books.jar"), jar);
    return Liberty.launchJar(jar, Map.of("API_TOKEN", "open-sesame", "DATABASE_URL", url)).ready();
  }
}
