package io.openliberty.guides.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A real Liberty process on a free port, in a folder of its own. It never outlives the tests. */
public final class Liberty implements AutoCloseable {
  public static final Path INSTALL = Path.of("target/liberty/wlp").toAbsolutePath();

  /** The only names that a server can resolve. */
  public static final Path HOSTS = Path.of("src/test/resources/hosts");

  private final Path folder;
  private final Program program;
  private final int port;

  private Liberty(Path folder, Map<String, String> settings, String... arguments)
      throws IOException {
    this.folder = folder;
    port =
        settings.containsKey("HTTP_PORT")
            ? Integer.parseInt(settings.get("HTTP_PORT"))
            : freePort();
    Files.copy(HOSTS, hostsFile(), StandardCopyOption.REPLACE_EXISTING);
    program =
        Program.java("-Xmx256m", "-Djdk.net.hosts.file=" + hostsFile())
            .with(arguments)
            .in(folder)
            .logTo(folder.resolve("console.log"))
            .env(Map.of("HTTP_PORT", "" + port))
            .env(settings)
            .start();
  }

  /** Launches any application, on the Liberty that the build installed. */
  public static Liberty launch(
      String name, Path serverXml, Path war, Map<String, String> settings) {
    try {
      return launchIn(newFolder(name), serverXml, war, settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Liberty launchIn(
      Path folder, Path serverXml, Path war, Map<String, String> settings) throws IOException {
    Path apps = Files.createDirectories(folder.resolve("servers/test/apps"));
    Files.copy(serverXml, apps.resolveSibling("server.xml"));
    Files.copy(war, apps.resolve(war.getFileName()));
    Map<String, String> all = new HashMap<>(settings);
    all.put("WLP_USER_DIR", folder.toString());
    return new Liberty(
        folder,
        all,
        "@" + INSTALL.resolve("lib/platform/java/java9.options"),
        "-javaagent:" + INSTALL.resolve("bin/tools/ws-javaagent.jar"),
        "-jar",
        INSTALL.resolve("bin/tools/ws-server.jar").toString(),
        "test");
  }

  /** Launches a runnable jar, in the folder where it lies. */
  public static Liberty launchJar(Path jar, Map<String, String> settings) throws IOException {
    Path folder = jar.getParent();
    Map<String, String> all = new HashMap<>(settings);
    all.put("WLP_JAR_EXTRACT_ROOT", folder.resolve("extracted").toString());
    return new Liberty(folder, all, "-jar", jar.getFileName().toString());
  }

  /**
   * A new folder under {@code target/it}, kept for a look after a failure. Users' paths have
   * spaces, and so has this.
   */
  public static Path newFolder(String name) throws IOException {
    return Files.createTempDirectory(
        Files.createDirectories(Path.of("target/it").toAbsolutePath()), name + " ");
  }

  /** A new folder with the project's pom and main source. */
  public static Path copyOf(Path project, String name) throws IOException {
    Path copy = newFolder(name);
    Files.copy(project.resolve("pom.xml"), copy.resolve("pom.xml"));
    try (Stream<Path> files = Files.walk(project.resolve("src/main"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(project.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
    return copy;
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until the application has started, and fails with the log if it has not. */
  public Liberty ready() {
    assertThat(logAfterStart()).as("the log in %s", folder).contains("CWWKZ0001I");
    return this;
  }

  /** Waits until Liberty has finished starting, for better or worse. */
  public String logAfterStart() {
    return program.awaitOutput(0, "CWWKF0011I");
  }

  /** Waits until the server ends by itself. */
  public int exitStatus() {
    return program.exitStatus();
  }

  /** What the server has printed. */
  public String log() {
    return program.output();
  }

  /** Liberty's fuller log, which also has spans. */
  public String messages() {
    try {
      return new String(
          Files.readAllBytes(folder.resolve("servers/test/logs/messages.log")), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What is left in the heap after a collection. */
  public long heapMegabytes() {
    String jcmd = Path.of(Program.JAVA).resolveSibling("jcmd").toString();
    String histogram = Program.of(jcmd, "" + process().pid(), "GC.class_histogram").run().strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) >> 20;
  }

  public int port() {
    return port;
  }

  public String url() {
    return "http://localhost:" + port;
  }

  public Path hostsFile() {
    return folder.resolve("hosts");
  }

  public Process process() {
    return program.process();
  }

  /** Kills the process, with no chance to tidy up. */
  @Override
  public void close() {
    program.close();
  }
}
