package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Sources.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The checker has nothing to say about the reference service, in either of its modes. */
class ReferenceServiceIT {
  private static final String WAR = "target/inventory.war";
  private static final String IN_WAR = "META-INF/openapi.yaml";
  private static final String SETTINGS = "META-INF/microprofile-config.properties";

  private static Path service;

  @BeforeAll
  static void build() throws IOException {
    service = Liberty.copyOf(Path.of(".."), "reference");
    Program.maven("compile", "war:war").in(service).run();
  }

  @Test
  void asItsBuildMakesIt() throws IOException {
    try (Liberty server = launch(service)) {
      assertSilent(CheckerJar.check(service, "--url", server.url(), "--call"));
    }
  }

  @Test
  void fromItsStaticFileAlone() throws IOException {
    Path project = Liberty.copyOf(service, "static-project");
    for (String part : List.of("target/classes", WAR)) {
      copy(service.resolve(part), project.resolve(part));
    }
    Path document = service.resolve("src/main/static-spec").resolve(IN_WAR);
    copy(document, project.resolve("src/main/webapp").resolve(IN_WAR));
    Path settings = project.resolve("target/classes").resolve(SETTINGS);
    Files.writeString(settings, "\nmp.openapi.scan.disable=true\n", StandardOpenOption.APPEND);
    try (FileSystem inside = FileSystems.newFileSystem(project.resolve(WAR))) {
      copy(document, inside.getPath(IN_WAR));
      copy(settings, inside.getPath("WEB-INF/classes", SETTINGS));
    }
    try (Liberty server = launch(project)) {
      Path log = server.hostsFile().resolveSibling("servers/test/logs/messages.log");
      assertSilent(CheckerJar.check(project, "--log", log.toString(), "--call"));
    }
  }

  private static Liberty launch(Path project) throws IOException {
    return Liberty.launchIn(
            Files.createDirectories(project.resolve("target/server")),
            project.resolve("src/main/liberty/config/server.xml"),
            project.resolve(WAR),
            Map.of("INVENTORY_SYSTEM_ALLOWED", "127.0.0.0/9,::1"))
        .ready();
  }

  private static void assertSilent(CheckerJar.Result result) {
    assertThat(result.output())
        .matches(
            "Note: GET responses validated: [1-9]\\d*\\.\n(Note: Not checked, since the code.*\n)?No mistakes found in .*\n");
    assertThat(result.status()).isZero();
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
