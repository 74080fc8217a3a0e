package io.openliberty.guides.inventory.progress;

import static io.openliberty.guides.inventory.progress.Document.LIST;
import static io.openliberty.guides.inventory.progress.Document.PROPERTIES;
import static io.openliberty.guides.inventory.progress.Document.VISIT;
import static io.openliberty.guides.inventory.progress.Document.says;

import io.openliberty.guides.inventory.progress.Document.Operation;
import io.openliberty.guides.inventory.progress.Step.Lack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** What each step must add to the document. Any wording passes. */
final class Steps {

  private static final String INVENTORY = Project.PACKAGE + "InventoryResource.java";
  private static final String SYSTEM = Project.PACKAGE + "SystemResource.java";
  private static final String FILTER = Project.PACKAGE + "filter/InventoryOASFilter.java";
  private static final String TEST =
      "src/test/java/io/openliberty/guides/inventory/DocumentIT.java";
  private static final String TEST_RESULT =
      "target/failsafe-reports/io.openliberty.guides.inventory.DocumentIT.txt";

  private final Project project;
  private final Document document;
  private final int port;
  private final List<Lack> lacks = new ArrayList<>();

  Steps(Project project, Document document, int port) {
    this.project = project;
    this.document = document;
    this.port = port;
  }

  List<Step> check() {
    checkOperations();
    Step operations = close(1, "Annotate the operations");
    checkModels();
    Step models = close(2, "Annotate the models");
    checkFilter();
    Step filter = close(3, "Filter the document");
    checkStaticFile();
    Step staticFile = close(4, "Add a static file");
    checkTest();
    return List.of(operations, models, filter, staticFile, close(5, "Test the document"));
  }

  private void checkOperations() {
    checkOperation(VISIT, INVENTORY);
    String visit = "GET " + VISIT;
    JsonNode hostname =
        Stream.of(document.get(VISIT), document.root().path("paths").path(VISIT))
            .flatMap(holder -> holder.path("parameters").valueStream())
            .map(document::follow)
            .filter(one -> one.path("name").asString("").equals("hostname"))
            .findFirst()
            .orElse(MissingNode.getInstance());
    need(
        says(hostname, "description"),
        INVENTORY,
        visit + " needs a description of its hostname parameter (@Parameter)");
    need(
        hostname.findValue("example") != null || hostname.findValue("examples") != null,
        INVENTORY,
        visit + " needs an example of its hostname parameter (@Parameter)");
    String errorBody = " response with an ErrorMessage body (@APIResponse, @Content)";
    for (String status : List.of("400", "404")) {
      need(sendsError(status), INVENTORY, visit + " needs a " + status + errorBody);
    }
    need(
        sendsError("5XX") || sendsError("default") || (sendsError("502") && sendsError("504")),
        INVENTORY,
        visit + " needs a 5XX (or a 502 and a 504)" + errorBody);
    checkOperation(LIST, INVENTORY);
    // The guide invites the learner to hide this one with the filter.
    if (!document.get(PROPERTIES).isMissingNode()) {
      checkOperation(PROPERTIES, SYSTEM);
    }
  }

  private boolean sendsError(String status) {
    return document.bodySchema(VISIT, status).path("properties").has("error");
  }

  private void checkOperation(String path, String file) {
    JsonNode operation = document.get(path);
    String name = "GET " + path;
    if (operation.isMissingNode()) {
      lacks.add(new Lack(file, name + " is missing from the document"));
      return;
    }
    List<String> missing =
        Stream.of("operationId", "summary").filter(key -> !says(operation, key)).toList();
    need(
        missing.isEmpty(),
        file,
        name + " needs " + String.join(" and ", missing) + " (@Operation)");
    JsonNode success = document.response(path, "200");
    need(
        says(success, "description") && !success.get("description").asString("").equals("OK"),
        file,
        name + " needs a 200 response whose description says more than \"OK\" (@APIResponse)");
    need(
        success.isMissingNode() || !document.bodySchema(path, "200").isMissingNode(),
        file,
        name + " needs a JSON schema for its 200 response (@Content)");
  }

  private void checkModels() {
    JsonNode list = document.bodySchema(LIST, "200");
    checkModel("InventoryList", list, "systems");
    JsonNode system = document.follow(list.at("/properties/systems/items"));
    checkModel("SystemData", system, "hostname", "properties");
    JsonNode error = document.bodySchema(VISIT, "404");
    // Until step 1 is done, nothing brings this model into the document.
    if (!error.isMissingNode()) {
      checkModel("ErrorMessage", error, "error");
    }
  }

  private void checkModel(String name, JsonNode schema, String... required) {
    String file = Project.PACKAGE + "model/" + name + ".java";
    need(says(schema, "description"), file, name + " needs a description (@Schema)");
    for (String property : required) {
      need(
          schema.path("required").valueStream().anyMatch(one -> one.asString("").equals(property)),
          file,
          name + "." + property + " needs required = true (@Schema)");
    }
  }

  private void checkFilter() {
    if (!project.sets(OASConfig.FILTER, "\\S")) {
      need(project.javaMentions("implements OASFilter"), FILTER, "The filter does not exist yet.");
      lacks.add(
          new Lack(
              Project.SETTINGS,
              "The filter will not run until mp.openapi.filter names its class."));
      return;
    }
    JsonNode info = document.root().path("info");
    need(
        says(info, "title") && !info.get("title").asString("").equals("Generated API"),
        FILTER,
        "The document's info needs a title other than \"Generated API\" (filterOpenAPI)");
    need(
        says(info, "description"),
        FILTER,
        "The document's info needs a description (filterOpenAPI)");
    // This setting replaces the filter's servers, and has no room for a description.
    need(
        project.sets(OASConfig.SERVERS, "\\S")
            || document.root().path("servers").valueStream().anyMatch(this::describesThisServer),
        FILTER,
        "The document needs a server on port " + port + ", with a description (filterOpenAPI)");
    for (Operation operation : document.operations()) {
      for (Map.Entry<String, JsonNode> response : operation.node().path("responses").properties()) {
        need(
            says(document.follow(response.getValue()), "description"),
            FILTER,
            "The %s response of %s needs a description (filterOperation)"
                .formatted(response.getKey(), operation));
      }
    }
  }

  private boolean describesThisServer(JsonNode server) {
    String url = server.path("url").asString("");
    for (Map.Entry<String, JsonNode> variable : server.path("variables").properties()) {
      url =
          url.replace(
              "{" + variable.getKey() + "}", variable.getValue().path("default").asString(""));
    }
    return says(server, "description") && url.matches("/|.*:" + port + "/?");
  }

  private void checkStaticFile() {
    Optional<String> file = project.staticFile();
    if (file.isEmpty()) {
      lacks.add(new Lack(Project.STATIC_FILE, "This file does not exist yet."));
      return;
    }
    need(
        new StaticFile(project, file.get()).addsTo(document),
        file.get(),
        "Nothing from this file reaches /openapi. Add something that neither the annotations nor the filter set, such as tags.");
  }

  /** The test has run by now, because its name comes before that of ProgressIT. */
  private void checkTest() {
    if (!project.has(TEST)) {
      lacks.add(new Lack(TEST, "This file does not exist yet."));
    } else if (project.modified(TEST_RESULT) < project.modified(TEST)) {
      lacks.add(
          new Lack(
              TEST,
              "The saved test has not run. Check that it compiles and extends DocumentChecks."));
    } else {
      need(
          project
              .text(TEST_RESULT)
              .matches("(?s).*Tests run: ([1-9]\\d*), Failures: 0, Errors: 0, Skipped: (?!\\1,).*"),
          TEST,
          "The test does not pass. Its messages are above, and in " + TEST_RESULT);
    }
  }

  private void need(boolean met, String file, String what) {
    if (!met) {
      lacks.add(new Lack(file, what));
    }
  }

  private Step close(int number, String title) {
    Step step = new Step(number, title, List.copyOf(lacks));
    lacks.clear();
    return step;
  }
}
