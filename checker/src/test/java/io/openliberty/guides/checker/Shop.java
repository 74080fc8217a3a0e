package io.openliberty.guides.checker;

import static io.openliberty.guides.testing.Liberty.INSTALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.awaitility.core.ConditionTimeoutException;

/** The sample project on a real Liberty, laid out as Liberty's Maven or Gradle plugin does it. */
final class Shop implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("CWWKZ0018I(?s:.*)CWWKZ000[1-4][IE]");
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  private static Shop shared;

  final int port = Liberty.freePort();
  final Path root;
  final Path server;
  private final Path classes;
  private final Path resources;
  private final StandardJavaFileManager compilerFiles =
      COMPILER.getStandardFileManager(null, null, UTF_8);
  private final Program liberty;
  private Map<String, byte[]> written = Map.of();

  /** One server for all the tests that can share it. It ends with this JVM. */
  static synchronized Shop shared() throws IOException {
    if (shared == null) {
      shared = new Shop(new Sources());
    }
    return shared;
  }

  Shop(Sources sources) throws IOException {
    root = Liberty.newFolder("shop").toRealPath();
    boolean gradle = sources.files.containsKey("build.gradle");
    classes = root.resolve(gradle ? "build/classes/java/main" : "target/classes");
    resources = gradle ? root.resolve("build/resources/main") : classes;
    server = root.resolve((gradle ? "build" : "target/liberty") + "/wlp/usr/servers/shopServer");
    List<Path> classPath = new ArrayList<>();
    compilerFiles.getLocationAsPaths(StandardLocation.CLASS_PATH).forEach(classPath::add);
    try (Stream<Path> apis = Files.list(INSTALL.resolve("dev/api/spec"))) {
      apis.filter(
              jar ->
                  jar.toString()
                      .matches(".*javaee\\.(jaxrs\\.2\\.1|jsonb|validation\\.2|cdi\\.2).*"))
          .forEach(classPath::add);
    }
    compilerFiles.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    build(sources, true);
    write(server.resolve("apps/shop.war.xml"), looseWar().getBytes(UTF_8));
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "WLP_USER_DIR", server.getParent().getParent().toString(), "HTTP_PORT", "" + port));
    // Liberty's start script would read this file and jvm.options, but it also hides the server's
    // process.
    if (sources.files.containsKey(Sources.CONFIG + "server.env")) {
      sources
          .read(Sources.CONFIG + "server.env")
          .lines()
          .map(line -> line.split("=", 2))
          .forEach(line -> environment.put(line[0], line[1]));
    }
    List<String> options =
        sources.files.containsKey(Sources.CONFIG + "jvm.options")
            ? sources.read(Sources.CONFIG + "jvm.options").lines().toList()
            : List.of();
    liberty =
        Program.java(
                "-Xmx512m",
                // As in finish/, since classes are written while the server watches.
                "-Danno.cache.disabled=true",
                "@" + INSTALL.resolve("lib/platform/java/java9.options"),
                "-javaagent:" + INSTALL.resolve("bin/tools/ws-javaagent.jar"))
            .with(options.toArray(String[]::new))
            .with("-jar", INSTALL.resolve("bin/tools/ws-server.jar").toString(), "shopServer")
            .in(server)
            .env(environment)
            .start();
    liberty.awaitOutput(0, "CWWKF0011I");
  }

  /** The XML that stands in for a war, and names the project's folders. */
  String looseWar() {
    return """
        <archive>
          <dir sourceOnDisk="%s" targetInArchive="/"/>
          <dir sourceOnDisk="%s" targetInArchive="/WEB-INF/classes"/>
          %s
        </archive>
        """
        .formatted(
            root.resolve("src/main/webapp"),
            classes,
            resources.equals(classes)
                ? ""
                : "<dir sourceOnDisk=\""
                    + resources
                    + "\" targetInArchive=\"/WEB-INF/classes/\"/>");
  }

  /** Builds afresh, and waits until Liberty has restarted the application. */
  void deploy(Sources sources) throws IOException {
    deploy(sources, true);
  }

  /** Without {@code clean}, old class files stay, as in dev mode. */
  void deploy(Sources sources, boolean clean) throws IOException {
    if (!Arrays.equals(sources.files.get(Sources.SERVER_XML), written.get(Sources.SERVER_XML))) {
      int seen = log().length();
      write(server.resolve("server.xml"), sources.files.get(Sources.SERVER_XML));
      awaitLog(seen, Pattern.compile("CWWKG001[78]I"));
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> log().lastIndexOf("CWWKF0007I") < log().lastIndexOf("CWWKF0008I"));
    }
    build(sources, clean);
    int seen = log().length();
    // Liberty can miss a change that comes in the middle of a restart, so it is repeated.
    for (int attempt = 0;
        attempt < 12 && !restartsWithin(Duration.ofSeconds(10), seen);
        attempt++) {
      System.out.println("Liberty has not restarted the shop yet.");
    }
    awaitLog(seen, STARTED);
  }

  private boolean restartsWithin(Duration time, int seen) throws IOException {
    write(classes.resolve("stamp"), String.valueOf(System.nanoTime()).getBytes(UTF_8));
    try {
      await()
          .pollInterval(Duration.ofMillis(50))
          .atMost(time)
          .until(() -> log().indexOf("CWWKZ0018I", seen) >= 0);
      return true;
    } catch (ConditionTimeoutException e) {
      return false;
    }
  }

  void awaitLog(int from, Pattern pattern) {
    await()
        .pollInterval(Duration.ofMillis(50))
        .atMost(Duration.ofMinutes(2))
        .until(() -> pattern.matcher(log()).find(from));
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(server.resolve("logs/messages.log")), UTF_8);
  }

  /** Writes the sources, and builds nothing. */
  void save(Sources sources) throws IOException {
    for (String file : written.keySet()) {
      if (!sources.files.containsKey(file)) {
        Files.delete(root.resolve(file));
      }
    }
    for (Map.Entry<String, byte[]> file : sources.files.entrySet()) {
      write(root.resolve(file.getKey()), file.getValue());
    }
    written = Map.copyOf(sources.files);
  }

  /** The compiler writes elsewhere first, so that Liberty sees one short change. */
  private void build(Sources sources, boolean clean) throws IOException {
    save(sources);
    Path fresh = Files.createDirectories(root.resolve("target/fresh"));
    List<Path> units =
        written.keySet().stream()
            .filter(file -> file.matches("src/main/java/.*\\.java"))
            .map(root::resolve)
            .toList();
    StringWriter errors = new StringWriter();
    boolean lombok =
        written.keySet().stream().anyMatch(file -> sources.read(file).contains("@lombok."));
    List<String> options =
        new ArrayList<>(
            lombok
                ? List.of(
                    "-processor", "lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
                : List.of("-proc:none"));
    options.addAll(List.of("--release", "17", "-d", fresh.toString()));
    assertThat(
            COMPILER
                .getTask(
                    errors,
                    compilerFiles,
                    null,
                    options,
                    null,
                    compilerFiles.getJavaFileObjectsFromPaths(units))
                .call())
        .as(errors::toString)
        .isTrue();
    Map<Path, byte[]> products = new HashMap<>();
    for (Path file : filesBelow(fresh)) {
      products.put(classes.resolve(fresh.relativize(file)), Files.readAllBytes(file));
      Files.delete(file);
    }
    written.forEach(
        (file, content) -> {
          if (file.startsWith("src/main/resources/")) {
            products.put(
                resources.resolve(file.substring("src/main/resources/".length())), content);
          } else if (file.startsWith(Sources.CONFIG)) {
            products.put(server.resolve(file.substring(Sources.CONFIG.length())), content);
          }
        });
    for (Path old : clean ? filesBelow(Files.createDirectories(classes)) : List.<Path>of()) {
      Files.delete(old);
    }
    for (Map.Entry<Path, byte[]> product : products.entrySet()) {
      // Even an unchanged class must be newer than its source.
      if (product.getKey().startsWith(classes)) {
        Files.deleteIfExists(product.getKey());
      }
      write(product.getKey(), product.getValue());
    }
  }

  private static List<Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  /** Leaves a file alone that already has this content. */
  static void write(Path file, byte[] content) throws IOException {
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    }
  }

  CheckerJar.Result check(String... options) {
    return CheckerJar.checkInThisJvm(root, options);
  }

  @Override
  public void close() {
    liberty.close();
  }
}
