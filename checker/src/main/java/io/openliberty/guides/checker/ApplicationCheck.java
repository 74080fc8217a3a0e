package io.openliberty.guides.checker;

import io.openliberty.guides.checker.analysis.EndpointIndex;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Compilation;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.project.Archives;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.report.Report;
import io.openliberty.guides.checker.rule.Diagnosis;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Needs;
import io.openliberty.guides.checker.server.RequestOptions;
import io.openliberty.guides.checker.server.Server;
import io.openliberty.guides.checker.server.ServerConfig;
import io.openliberty.guides.checker.server.ServerLog;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one application once its server has settled, and runs the rules on it. */
record ApplicationCheck(Project project, Optional<URI> url, RequestOptions options) {
  private static final String START = "Start it with mvn liberty:dev or mvn liberty:run.";
  private static final Map<String, String> AS_JSON = Map.of("Accept", "application/json");

  Report run(ServerLog found) throws InterruptedException {
    if (!found.exists() && Disk.children(project.path(project.classes())).isEmpty()) {
      throw new CannotCheck("the project is not built, and not running. " + START);
    }
    if (!found.exists() && url.isEmpty()) {
      throw new CannotCheck(
          "the project's server is not running. "
              + START
              + " If it runs elsewhere, name it with --url.");
    }
    Reload reload = new Reload(project, found);
    while (true) {
      Optional<Compilation> failedBuild = reload.await();
      if (failedBuild.isPresent()) {
        return diagnoseBuild(reload, failedBuild.get());
      }
      ServerLog log = reload.log();
      Server server = server(log);
      String path = documentPath(ServerConfig.read(project, log), log);
      Server.Response response = fetch(server, path);
      try (Archives archives = new Archives()) {
        RuleContext context =
            RuleContext.read(project, log, document(response), Compilation.NONE, archives);
        // An application that was being reloaded just then was missing from the document.
        if (reload.isUndisturbed()) {
          return diagnose(context, server, server + path, response.status());
        }
      }
    }
  }

  private Report diagnoseBuild(Reload reload, Compilation failedBuild) {
    try (Archives archives = new Archives()) {
      RuleContext context =
          RuleContext.read(project, reload.log(), Document.NONE, failedBuild, archives);
      List<Finding> findings = Diagnosis.of(context, Needs.SOURCES);
      if (findings.stream().noneMatch(Finding::isMistake)) {
        throw reload.notBuilt(failedBuild.unbuilt());
      }
      List<String> notes = List.of("The server still runs the last version that compiled.");
      return new Report("the sources", findings, notes, false);
    }
  }

  static CannotCheck portTaken(ServerLog log) {
    return new CannotCheck(
        "another program has the server's port. Stop that one, or give this server another port, and start it again. Liberty said: "
            + log.portTaken().map(ServerLog.Message::firstLine).orElse(""));
  }

  private Server server(ServerLog log) {
    Optional<URI> origin = url.or(() -> Server.addressIn(log));
    // Liberty logs its applications' addresses even when it could not get the port.
    if (log.portTaken().isPresent()
        && origin.filter(it -> log.listensOn(Server.port(it))).isEmpty()) {
      throw portTaken(log);
    }
    if (origin.isEmpty()) {
      throw new CannotCheck(
          project.name(log.file())
              + " names no web address. See there why the application did not start, or use --url.");
    }
    return Server.at(origin.get(), options);
  }

  /** Any other path in the URL could be an endpoint, and to ask for that would run it. */
  private String documentPath(ServerConfig config, ServerLog log) {
    return url.map(URI::getRawPath)
        .map(PathTemplate::tidy)
        .filter(path -> path.matches("(?i).*(openapi|api-?docs)"))
        .filter(path -> !log.exists() || log.serves(path))
        .orElseGet(() -> config.documentPath(log));
  }

  private static Server.Response fetch(Server server, String path) {
    try {
      return server.get(path, AS_JSON);
    } catch (ConnectException e) {
      throw new CannotCheck("nothing responds at " + server + ". " + START);
    } catch (IOException e) {
      throw new CannotCheck(
          "GET %s%s failed (%s). Is that Liberty's address?"
              .formatted(server, path, e.getMessage()));
    }
  }

  private static Document document(Server.Response response) {
    return Json.parse(response.body())
        .filter(json -> response.status() == 200 && json.has("openapi"))
        .map(json -> new Document(Node.root(json)))
        .orElse(Document.NONE);
  }

  private Report diagnose(RuleContext context, Server server, String address, int status) {
    List<String> notes = new ArrayList<>();
    if (!context.log().exists()) {
      requireOwnServer(context, address, status);
      notes.add(
          "No running server of this project has a log for that address, so Liberty's messages and features were not read. Name the log with --log.");
    }
    boolean usable = context.hasOwnDocument();
    if (usable && options.call()) {
      context.calls().send(context, server);
    }
    List<Finding> findings = Diagnosis.of(context, usable ? Needs.CALLS : Needs.SERVER);
    if (!usable && findings.stream().noneMatch(Finding::isMistake)) {
      throw new CannotCheck("%s returns %d, and no OpenAPI document.".formatted(address, status));
    }
    if (!usable) {
      notes.add("The document itself is checked once this is fixed.");
      return new Report("the project's set-up", findings, notes, false);
    }
    notes.addAll(
        options.call()
            ? context.calls().notes()
            : List.of("Not checked: the real responses. Add --call for those."));
    notes.addAll(context.untracedNote());
    int count = context.document().operations().size();
    String subject = "%s (%d operation%s)".formatted(address, count, count == 1 ? "" : "s");
    return new Report(subject, findings, notes, true);
  }

  private static void requireOwnServer(RuleContext context, String address, int status) {
    if (!context.document().root().exists()) {
      throw new CannotCheck(
          "%s returns %d, and no OpenAPI document. Another program may have the port, since no log of this project names it."
              .formatted(address, status));
    }
    List<Operation> operations = context.document().operations();
    EndpointIndex endpoints = context.endpoints();
    if (!operations.isEmpty()
        && !endpoints.all().isEmpty()
        && endpoints.withoutPrefix().isEmpty()
        && operations.stream().noneMatch(endpoints::isCovered)) {
      throw new CannotCheck(
          "another program has the port: %s describes none of this project's endpoints."
              .formatted(address));
    }
  }
}
