package io.openliberty.guides.checker.server;

import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Xml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds the log of a project's server. */
public final class Logs {
  private static final String NO_LOGS = "classes|test-classes|lib|dev|workarea|apps|WEB-INF|\\..*";

  private static final String IN_A_BUILD = ".*[/\\\\](target|build[/\\\\]wlp)[/\\\\].*";

  private static final String PORT_MESSAGES = "CWWKO0219I|CWWKO0221E";

  private Logs() {}

  /**
   * Takes the newest log in the build's directory, or where the Liberty plugin says that it put the
   * server. A running server's comes first. If a port is given, only a server that has it counts.
   */
  public static ServerLog find(Path module, OptionalInt port) {
    Stream<Path> configured =
        Stream.of("serverOutputDirectory", "serverDirectory")
            .flatMap(element -> pluginNotes(module, element))
            .map(directory -> Path.of(directory, "logs", "messages.log"))
            // A copy of a project still names the original's directory.
            .filter(log -> Files.exists(log) && !log.toString().matches(IN_A_BUILD));
    Stream<Path> built =
        Disk.below(output(module), Logs::holdsServers).stream()
            .filter(file -> Disk.name(file).equals("messages.log"));
    ServerLog stopped = ServerLog.NONE;
    for (Path file :
        Stream.concat(configured, built)
            .sorted(Comparator.comparing(Disk::modified).reversed())
            .toList()) {
      ServerLog log = ServerLog.read(file);
      if (port.isEmpty() || log.last(PORT_MESSAGES, String.valueOf(port.getAsInt())).isPresent()) {
        if (isRunning(log)) {
          return log;
        }
        stopped = stopped.exists() ? stopped : log;
      }
    }
    return stopped;
  }

  /** What Liberty's Maven or Gradle plugin has noted of its own work. */
  static Stream<String> pluginNotes(Path module, String element) {
    return Xml.read(output(module).resolve("liberty-plugin-config.xml")).stream()
        .flatMap(it -> it.texts(element).stream());
  }

  private static Path output(Path module) {
    return module.resolve(new Project(module, List.of()).output());
  }

  public static boolean isRunning(ServerLog log) {
    return log.exists()
        && !log.saysStopped()
        && (log.header("process").isEmpty() || log.process().isPresent());
  }

  private static boolean holdsServers(Path directory) {
    // A server may have any name, and a project that a test has copied here has its own servers.
    return Disk.name(directory.resolveSibling(".").normalize()).equals("servers")
        || !(Disk.name(directory).matches(NO_LOGS) || Files.exists(directory.resolve("pom.xml")));
  }
}
