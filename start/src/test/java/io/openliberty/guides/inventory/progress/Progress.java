package io.openliberty.guides.inventory.progress;

import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** Has the checker look for mistakes, and checks the steps once there are none. */
public final class Progress {

  private Progress() {}

  public static Report of(Path root, int port) throws IOException, InterruptedException {
    Project project = new Project(root.toRealPath());
    String url = "http://localhost:" + port;
    // Several files saved together arrive one by one, and the states between are not mistakes.
    List<String> missed = new Reload(project).await();
    Checker.Verdict verdict = new Checker(project).examine(url);
    if (verdict.foundMistakes()) {
      return Report.ofMistakes(verdict.text());
    }

    if (!missed.isEmpty()) {
      return Report.ofMistakes(
          verdict.text()
              + "The server has not loaded the saved version of %s. Look above for a compile error, or save it again."
                  .formatted(String.join(" and ", missed)));
    }
    String directory = get(url + "/inventory/properties").path("user.dir").asString("");
    if (!project.holdsServer(directory)) {
      return Report.ofMistakes(
          verdict.text()
              + "This project's service does not respond on port %d.%s"
                  .formatted(
                      port, directory.isEmpty() ? "" : " The one in " + directory + " does."));
    }
    Document document = new Document(get(url + "/openapi"));
    if (document.operations().isEmpty()) {
      return Report.ofMistakes(verdict.text() + "The document is empty. See " + Project.LOG);
    }
    return Report.ofSteps(new Steps(project, document, port).check(), verdict.text());
  }

  private static JsonNode get(String url) {
    try (Client client = ClientBuilder.newBuilder().readTimeout(10, TimeUnit.SECONDS).build()) {
      return new JsonMapper()
          .readTree(client.target(url).request("application/json").get(String.class));
    } catch (ProcessingException | WebApplicationException | JacksonException e) {
      return MissingNode.getInstance();
    }
  }
}
