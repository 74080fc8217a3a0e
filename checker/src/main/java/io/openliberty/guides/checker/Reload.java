package io.openliberty.guides.checker;

import io.openliberty.guides.checker.code.Compilation;
import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.project.Archives;
import io.openliberty.guides.checker.project.Build;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.JavaSource;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.server.Deployment;
import io.openliberty.guides.checker.server.ServerConfig;
import io.openliberty.guides.checker.server.ServerLog;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A saved file needs a moment to get into the server, and people press Enter at once. */
final class Reload {
  /** For how long after a change it is expected to arrive. An older change causes no wait. */
  private static final Duration PICK_UP = Duration.ofSeconds(20);

  /** For a step that is not sure to come at all. */
  private static final Duration MOMENT = Duration.ofSeconds(3);

  /** A restart that began while the compiler was still writing is followed by another. */
  private static final Duration CALM = Duration.ofMillis(1500);

  private static final Duration LONGEST_START = Duration.ofSeconds(60);
  private static final long POLL_MILLIS = 100;

  private final Instant deadline = Instant.now().plus(LONGEST_START);
  private final Project project;
  private final boolean devMode;
  private final List<JavaSource> sources;
  private ServerLog log;

  Reload(Project project, ServerLog log) {
    this.project = project;
    this.log = log;
    sources = JavaSource.readAll(project);
    devMode = log.process().filter(Reload::isDevMode).isPresent();
  }

  /** Windows doesn't tell a process's arguments, so there it always may be. */
  private static boolean isDevMode(ProcessHandle server) {
    return server.parent().stream().anyMatch(parent -> parent.info().commandLine().isEmpty())
        || Stream.iterate(server, Objects::nonNull, it -> it.parent().orElse(null))
            .map(it -> it.info().commandLine().orElse(""))
            .anyMatch(command -> command.matches("(?s).*liberty\\S*:dev.*"));
  }

  ServerLog log() {
    return log;
  }

  /** Waits until the server runs what is on disk. If it never will, returns the reasons. */
  Optional<Compilation> await() throws InterruptedException {
    Build build = new Build(project, sources);
    waitWhile(() -> isComing(build.unbuilt(), Duration.ofSeconds(1)));
    if (!build.unbuilt().isEmpty()) {
      Compilation trial = Compilation.of(project, build, log);
      waitWhile(() -> !trial.isConclusive() && isComing(build.unbuilt(), PICK_UP));
      List<String> unbuilt = build.unbuilt();
      if (!unbuilt.isEmpty()) {
        // Outside dev mode, nothing has tried to compile the file, so doubtful errors mean nothing.
        boolean failed = devMode || trial.isConclusive();
        return Optional.of(
            new Compilation(unbuilt, failed ? trial.errors() : List.of(), trial.isConclusive()));
      }
    }
    waitWhile(() -> devMode && isRecent(build.lastRemoval(), MOMENT) && build.hasOrphans());
    waitWhile(() -> isRestarting(build));
    return Optional.empty();
  }

  CannotCheck notBuilt(List<String> unbuilt) {
    return new CannotCheck(
        devMode
            ? "dev mode has not picked up %s. If it has printed no error, add an empty line and save again. Failing that, restart it."
                .formatted(Text.firstFew(unbuilt))
            : "the project is not built since %s changed. Run mvn compile, or start the server again."
                .formatted(Text.firstFew(unbuilt)));
  }

  private boolean isComing(List<String> files, Duration timeout) {
    return devMode
        && files.stream().anyMatch(file -> isRecent(Disk.modified(project.path(file)), timeout));
  }

  private boolean isRestarting(Build build) {
    if (!log.exists()) {
      return false;
    }
    log = ServerLog.read(log.file());
    if (log.saysStopped()) {
      throw new CannotCheck("the project's server has just stopped.");
    }
    if (log.isStarting() || log.lastStop().filter(it -> isRecent(it.time(), MOMENT)).isPresent()) {
      return true;
    }
    if (devMode && log.lastStart().filter(start -> isRecent(start.time(), CALM)).isPresent()) {
      return true;
    }
    ServerConfig config = ServerConfig.read(project, log);
    Instant saved = Disk.modified(project.path(Project.CONFIG + "server.xml"));
    Instant copied = Disk.modified(config.directory().resolve("server.xml"));
    Instant read = log.last("CWWKG0016I|CWWKE0001I").map(ServerLog.Message::time).orElse(copied);
    if ((devMode && saved.isAfter(copied) && isRecent(saved, PICK_UP))
        || (copied.isAfter(read) && isRecent(copied, MOMENT))) {
      return true;
    }
    Instant changed = build.lastChange();
    return isRecent(changed, devMode ? PICK_UP : MOMENT)
        && log.lastStart().filter(start -> start.time().isBefore(changed)).isPresent()
        && isLoose(config);
  }

  private boolean isLoose(ServerConfig config) {
    try (Archives archives = new Archives()) {
      return Deployment.read(project, config, log, archives).isLoose();
    }
  }

  /** Whether no application has begun to stop or start since the wait. */
  boolean isUndisturbed() {
    if (!log.exists()) {
      return true;
    }
    String moves = "CWWKZ00(18|09)I|CWWKT0017I";
    int before = log.all(moves).size();
    log = ServerLog.read(log.file());
    return log.all(moves).size() == before;
  }

  private static boolean isRecent(Instant time, Duration span) {
    return Duration.between(time, Instant.now()).abs().compareTo(span) < 0;
  }

  private void waitWhile(Supplier<Boolean> busy) throws InterruptedException {
    while (Instant.now().isBefore(deadline)) {
      if (!busy.get()) {
        return;
      }
      Thread.sleep(POLL_MILLIS);
    }
    throw new CannotCheck("the server is still starting or reloading. Try again when it is ready.");
  }
}
