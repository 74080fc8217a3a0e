package io.openliberty.guides.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The samples also work beside the mappers, body check and filter that a new project has. */
class InANewProjectIT {
  @Test
  void answersAsTheRecipesSay() throws IOException {
    SampleProject project = new SampleProject(Sample.TOGETHER);
    Path made = Liberty.newFolder("new-project");
    Program.java("NewProject.java", "com.acme.library", made.toString()).run();
    // The samples bring the Application, with the annotations that a learner would add to this.
    Files.delete(made.resolve("src/main/java/com/acme/library/RestApplication.java"));
    Files.delete(made.resolve(SampleProject.SERVER_XML));
    project.overlay(made);
    Program.maven("compile").in(project.folder()).run();

    try (SampleServer server = new SampleServer(project, RunningSamples.jwtEnvironment(project))) {
      for (Listing listing : exchanges()) {
        Exchange.check(listing, server.url());
      }
      Procedures.upload(Recipe.named("requests.adoc#file-upload").commands(), server.url());
      assertThat(
              Web.get(server.url() + "/api/loans", "Authorization", bearer(project, "member"))
                  .body())
          .isEqualTo("ada has no loans.");
      var refused = Web.get(server.url() + "/api/loans", "Authorization", bearer(project, "guest"));
      assertThat(refused.statusCode()).isEqualTo(403);
      assertThat(refused.body()).isEqualTo("{\"error\":\"Forbidden\"}");
      assertThat(Web.document(server.url()).get("paths").fieldNames())
          .toIterable()
          .contains("/api/greeting", "/api/covers", "/api/loans");
      // The project's filter is as it was made, so it does not do what the samples' filter does.
      assertThat(server.log()).containsOnlyOnce("CWWKO").contains("CWWKO1650E");
      assertThat(server.log().lines().filter(line -> line.contains("- Message:")))
          .satisfiesExactlyInAnyOrder(
              line -> assertThat(line).contains("X-Paginated"),
              line -> assertThat(line).contains("description", "~1note/get/responses/404"));
    }
  }

  private static List<Listing> exchanges() throws IOException {
    List<Listing> exchanges =
        Recipe.all().stream()
            .flatMap(recipe -> recipe.listings().stream())
            .filter(listing -> listing.language().equals("http"))
            .filter(listing -> List.of(Sample.BASIC, Sample.SECURITY).contains(Sample.of(listing)))
            .toList();
    assertThat(exchanges).isNotEmpty();
    return exchanges;
  }

  private static String bearer(SampleProject project, String role) {
    return "Bearer "
        + Program.java("DevToken.java", "ada", role).in(project.folder()).run().strip();
  }
}
