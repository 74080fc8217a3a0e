package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Sources.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Liberty;
import io.openliberty.guides.inventory.testing.OwnServer;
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
import org.junit.jupiter.api.Test;

/** The checker has nothing to say about the reference service, in either of its modes. */
@OwnServer
class ReferenceServiceIT {
  private static final String IN_WAR = "META-INF/openapi.yaml";
  private static final String SETTINGS = "META-INF/microprofile-config.properties";

  @Test
  void asThisBuildMadeIt() {
    // The log is below target/it, and the URL tells it from those of other tests' servers.
    try (Liberty server = Liberty.launch("checked", Map.of()).ready()) {
      assertSilent(CheckerJar.check(Path.of("."), "--url", server.url(), "--call"));
    }
  }

  @Test
  void fromItsStaticFileAlone() throws IOException {
    Path project = Liberty.newFolder("static-project");
    for (String part : List.of("pom.xml", "src/main", "target/classes")) {
      copy(Path.of(part), project.resolve(part));
    }
    copy(Liberty.STATIC_DOCUMENT, project.resolve("src/main/webapp").resolve(IN_WAR));
    Path settings = project.resolve("target/classes").resolve(SETTINGS);
    Files.writeString(settings, "\nmp.openapi.scan.disable=true\n", StandardOpenOption.APPEND);
    Path war = Files.copy(Liberty.WAR, project.resolve("target/inventory.war"));
    try (FileSystem inside = FileSystems.newFileSystem(war)) {
      copy(Liberty.STATIC_DOCUMENT, inside.getPath(IN_WAR));
      copy(settings, inside.getPath("WEB-INF/classes", SETTINGS));
    }
    try (Liberty server =
        Liberty.launch("checked-static", Liberty.SERVER_XML, war, Map.of()).ready()) {
      Path log = server.hostsFile().resolveSibling("servers/test/logs/messages.log");
      assertSilent(CheckerJar.check(project, "--log", log.toString(), "--call"));
    }
  }

  private static void assertSilent(CheckerJar.Result result) {
    assertThat(result.output())
        .matches("Note: GETs answered and validated: [1-9]\\d*\\.\nNo mistakes found in .*\n");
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
