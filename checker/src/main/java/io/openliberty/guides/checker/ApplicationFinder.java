package io.openliberty.guides.checker;

import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.project.Archives;
import io.openliberty.guides.checker.project.Modules;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.War;
import io.openliberty.guides.checker.server.Deployment;
import io.openliberty.guides.checker.server.Logs;
import io.openliberty.guides.checker.server.Server;
import io.openliberty.guides.checker.server.ServerConfig;
import io.openliberty.guides.checker.server.ServerLog;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Finds the applications that a directory stands for, each with the log of the server that runs it.
 */
record ApplicationFinder(Path directory, Optional<URI> url, Optional<Path> logFile) {
  /** The log is {@link ServerLog#NONE} unless the server runs. */
  record Target(Project project, ServerLog log) {}

  List<Target> targets() {
    List<Path> modules = Modules.within(directory);
    if (modules.isEmpty()) {
      throw new CannotCheck(
          directory
              + " has no pom.xml or build.gradle, nor has a directory in it. Name a project's directory.");
    }
    if (Modules.hasCode(directory)) {
      return List.of(ofWar(Project.read(directory)));
    }
    List<Path> near =
        Stream.concat(modules.stream(), Modules.beside(directory).stream())
            .distinct()
            .filter(Modules::hasCode)
            .toList();
    List<Target> targets =
        logs(modules).stream().flatMap(log -> onServer(log, near).stream()).toList();
    if (!targets.isEmpty()) {
      return targets;
    }
    List<Path> wars =
        modules.stream()
            .filter(it -> Modules.hasCode(it) && !Project.read(it).archives().isEmpty())
            .toList();
    if (wars.size() == 1 || (modules.size() == 1 && Modules.declared(directory).isEmpty())) {
      return List.of(ofWar(Project.read(wars.isEmpty() ? directory : wars.get(0))));
    }
    throw new CannotCheck(
        "this project has modules, and no running server has the application of any. Start one. If it runs elsewhere, name the directory of the module that makes the war, and add --url.");
  }

  /** The modules that have a server's configuration, and were not examined. */
  List<Path> idle(List<Target> targets) {
    return Modules.within(directory).stream()
        .filter(module -> Files.isDirectory(module.resolve(Project.CONFIG)))
        .filter(module -> targets.stream().noneMatch(it -> it.project.root().equals(module)))
        .filter(module -> targets.stream().noneMatch(it -> it.log.file().startsWith(module)))
        .toList();
  }

  /** A module that only assembles an EAR or a server may be the one that runs it. */
  private Target ofWar(Project project) {
    ServerLog own = log(project.root());
    if (own.exists()) {
      return target(project, own);
    }
    return Modules.beside(project.root()).stream()
        .filter(module -> !Modules.hasCode(module))
        .map(module -> Logs.find(module, port()))
        .filter(Logs::isRunning)
        .flatMap(log -> onServer(log, List.of(project.root())).stream())
        .filter(target -> target.project.root().equals(project.root()))
        .findFirst()
        .orElse(new Target(project, ServerLog.NONE));
  }

  private List<Target> onServer(ServerLog log, List<Path> candidates) {
    Path home = Modules.around(log.file()).orElse(directory);
    // Two modules can have classes of the same names, and the server's own is the likelier.
    List<Project> projects =
        candidates.stream()
            .sorted(Comparator.comparing(it -> !it.equals(home)))
            .map(Project::read)
            .toList();
    try (Archives archives = new Archives()) {
      return Deployment.files(ServerConfig.read(Project.read(home), log)).stream()
          .flatMap(file -> War.in(file, archives).stream())
          .flatMap(war -> war.home().or(() -> builder(war, projects)).stream())
          .distinct()
          .map(module -> target(Project.read(module), log))
          .toList();
    }
  }

  private static Optional<Path> builder(War war, List<Project> projects) {
    return projects.stream().filter(war::isBuiltFrom).map(Project::root).findFirst();
  }

  private static Target target(Project project, ServerLog log) {
    Optional<Path> runner = Modules.around(log.file()).filter(it -> !Modules.hasCode(it));
    return new Target(runner.map(project::configuredIn).orElse(project), log);
  }

  private List<ServerLog> logs(List<Path> modules) {
    return (logFile.isPresent() ? List.of(directory) : modules)
        .stream().map(this::log).filter(ServerLog::exists).toList();
  }

  private ServerLog log(Path module) {
    if (logFile.isPresent()) {
      ServerLog log = ServerLog.read(logFile.get().toAbsolutePath());
      if (!log.exists()) {
        throw new CannotCheck(logFile.get() + " is missing, or is not Liberty's messages.log.");
      }
      return log.saysStopped() ? ServerLog.NONE : log;
    }
    ServerLog log = Logs.find(module, port());
    if (Logs.isRunning(log)) {
      return log;
    }
    // A server can be set to stop when its port is taken.
    if (url.isEmpty() && log.portTaken().isPresent()) {
      throw ApplicationCheck.portTaken(log);
    }
    return ServerLog.NONE;
  }

  private OptionalInt port() {
    return url.map(it -> OptionalInt.of(Server.port(it))).orElse(OptionalInt.empty());
  }
}
