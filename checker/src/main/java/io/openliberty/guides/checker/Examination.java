package io.openliberty.guides.checker;

import io.openliberty.guides.checker.check.WrongAnswers;
import io.openliberty.guides.checker.check.WrongStatuses;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Libraries;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.facts.Calls;
import io.openliberty.guides.checker.facts.Endpoints;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.CannotCheck;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.server.Deployment;
import io.openliberty.guides.checker.server.Logs;
import io.openliberty.guides.checker.server.Server;
import io.openliberty.guides.checker.server.ServerConfig;
import io.openliberty.guides.checker.server.ServerLog;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds the project's server, reads the facts once it has settled, and has them diagnosed. */
final class Examination {
  private static final String START = "Start it with mvn liberty:dev or mvn liberty:run.";
  private static final Map<String, String> AS_JSON = Map.of("Accept", "application/json");

  private final Project project;
  private final Optional<URI> url;
  private final Optional<Path> logFile;
  private final List<String> notes = new ArrayList<>();

  Examination(Path folder, Optional<URI> url, Optional<Path> logFile) {
    this.project = open(folder);
    this.url = url;
    this.logFile = logFile;
  }

  private static Project open(Path folder) {
    try {
      Path root = Disk.name(folder).equals("pom.xml") ? folder.resolveSibling(".") : folder;
      Project project = Project.read(root.toRealPath());
      if (!project.has("pom.xml")) {
        throw new CannotCheck(project.root() + " has no pom.xml. Name a Maven project's folder.");
      }
      if (project.below(Project.JAVA).isEmpty() && project.text("pom.xml").contains("<module>")) {
        throw new CannotCheck(
            "this project has modules. Name the folder of the one that makes the war, and add --log if another module runs the server.");
      }
      return project;
    } catch (IOException e) {
      throw new CannotCheck("there is no folder " + folder.toAbsolutePath());
    }
  }

  Report run(boolean call) throws InterruptedException {
    ServerLog log = findLog();
    if (!log.exists() && Disk.children(project.path(Project.CLASSES)).isEmpty()) {
      throw new CannotCheck("the project is not built, and not running. " + START);
    }
    if (!log.exists() && url.isEmpty()) {
      throw new CannotCheck(
          "the project's server is not running. "
              + START
              + " If it runs elsewhere, name it with --url.");
    }
    Reload reload = new Reload(project, log);
    while (true) {
      List<Finding> unbuilt = reload.await();
      if (!unbuilt.isEmpty()) {
        return new Report(
            "the sources",
            unbuilt,
            List.of("The server still runs the last version that compiled."));
      }
      log = reload.log();
      Server server = server(log);
      ServerConfig config = ServerConfig.read(project, log);
      String path = documentPath(config, log);
      Server.Answer answer = fetch(server, path);
      Deployment deployment = Deployment.read(project, config, log);
      Code code = Code.read(project, reload.sources(), new Libraries(deployment.libraries()));
      // An application that was being reloaded just then was missing from the document.
      if (reload.isUndisturbed()) {
        Facts facts = Facts.of(project, code, config, reload.log(), deployment, document(answer));
        return diagnose(facts, server, server + path, answer.status(), call);
      }
    }
  }

  /** Gives {@link ServerLog#NONE} unless the server runs. */
  private ServerLog findLog() {
    if (logFile.isPresent()) {
      ServerLog log = ServerLog.read(logFile.get().toAbsolutePath());
      if (!log.exists()) {
        throw new CannotCheck(logFile.get() + " is missing, or is not Liberty's messages.log.");
      }
      return log.saysStopped() ? ServerLog.NONE : log;
    }
    ServerLog log =
        Logs.find(
            project, url.map(it -> OptionalInt.of(Server.port(it))).orElse(OptionalInt.empty()));
    if (Logs.isRunning(log)) {
      return log;
    }
    // A server can be set to stop when its port is taken.
    if (url.isEmpty() && log.portTaken().isPresent()) {
      throw portTaken(log);
    }
    return ServerLog.NONE;
  }

  private static CannotCheck portTaken(ServerLog log) {
    return new CannotCheck(
        "another program has the server's port. Stop that one, or give this server another port, and start it again. Liberty said: "
            + log.portTaken().map(ServerLog.Message::firstLine).orElse(""));
  }

  private Server server(ServerLog log) {
    Optional<Server> server = url.map(Server::at).or(() -> Server.of(log));
    // Liberty logs its applications' addresses even when it could not get the port.
    if (log.portTaken().isPresent()
        && server.filter(it -> log.listensOn(Server.port(it.origin()))).isEmpty()) {
      throw portTaken(log);
    }
    return server.orElseThrow(
        () ->
            new CannotCheck(
                project.name(log.file())
                    + " names no web address. See there why the application did not start, or use --url."));
  }

  private String documentPath(ServerConfig config, ServerLog log) {
    String configured = config.documentPath(log);
    // Without a log, the URL is the only way to tell of a path that is set somewhere else.
    return url.map(URI::getRawPath)
        .map(PathTemplate::tidy)
        .filter(path -> !log.exists() && path.matches("(?i).*(openapi|api-?docs)"))
        .orElse(configured);
  }

  private static Server.Answer fetch(Server server, String path) {
    try {
      return server.get(path, AS_JSON);
    } catch (ConnectException e) {
      throw new CannotCheck("nothing answers at " + server + ". " + START);
    } catch (IOException e) {
      throw new CannotCheck(
          "GET %s%s failed (%s). Is that Liberty's address?"
              .formatted(server, path, e.getMessage()));
    }
  }

  private static Document document(Server.Answer answer) {
    return Json.parse(answer.body())
        .filter(json -> answer.status() == 200 && json.has("openapi"))
        .map(json -> new Document(Node.root(json)))
        .orElse(Document.NONE);
  }

  private Report diagnose(Facts facts, Server server, String address, int status, boolean call) {
    if (!facts.log().exists()) {
      requireOwnServer(facts, address, status);
      notes.add(
          "No running server of this project has a log for that address, so Liberty's messages and features were not read. Name the log with --log.");
    }
    List<Finding> findings = Diagnosis.foundations(facts);
    if (!findings.isEmpty()) {
      notes.add("More checks follow once this is mended.");
      return new Report("the project's set-up", findings, notes);
    }
    if (!facts.document().root().exists()) {
      throw new CannotCheck("%s answers %d, and no OpenAPI document.".formatted(address, status));
    }
    findings = Diagnosis.details(facts, all -> call ? answers(all, server) : List.of());
    notes.addAll(WrongStatuses.notes(facts));
    int count = facts.document().operations().size();
    return new Report(
        "%s (%d operation%s)".formatted(address, count, count == 1 ? "" : "s"), findings, notes);
  }

  private static void requireOwnServer(Facts facts, String address, int status) {
    if (!facts.document().root().exists()) {
      throw new CannotCheck(
          "%s answers %d, and no OpenAPI document. Another program may have the port, since no log of this project names it."
              .formatted(address, status));
    }
    List<Operation> operations = facts.document().operations();
    Endpoints endpoints = facts.endpoints();
    if (!operations.isEmpty()
        && !endpoints.routes().isEmpty()
        && endpoints.withoutPrefix().isEmpty()
        && operations.stream().noneMatch(endpoints::isCovered)) {
      throw new CannotCheck(
          "another program has the port: " + address + " describes none of this project's routes.");
    }
  }

  private List<Finding> answers(Facts facts, Server server) {
    Calls calls = Calls.send(facts, server);
    notes.addAll(calls.notes());
    return WrongAnswers.find(facts, calls.answers());
  }
}
