package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.course.DevMode;
import io.openliberty.guides.course.Folder;
import io.openliberty.guides.course.Guide;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The awkward case of both guides: a path with spaces, and no network after the teacher's
 * preparation, which starts from an empty Maven repository.
 */
class OfflineClassIT {

  private static final Guide TEACHING = Guide.read("teaching.adoc");
  private static final Guide SECOND = Guide.read("own-service.adoc");

  /** Makes the preparation copy what this machine already has, instead of downloading it. */
  private static final String SETTINGS =
      """
      <settings>
        <localRepository>%s</localRepository>
        <profiles><profile>
          <id>nearby</id>
          <repositories><repository><id>nearby</id><url>%s</url></repository></repositories>
          <pluginRepositories>
            <pluginRepository><id>nearby</id><url>%<s</url></pluginRepository>
          </pluginRepositories>
        </profile></profiles>
        <activeProfiles><activeProfile>nearby</activeProfile></activeProfiles>
      </settings>
      """;

  @TempDir static Path home;
  private static Path repository;
  private static Folder start;
  private static String[] online;

  @BeforeAll
  static void prepareTheDayBefore() throws Exception {
    repository = home.resolve("my class/the repository");
    start = Folder.copyWorkshopTo(repository);
    Repository.copyTo(repository);
    new Folder(Path.of("../checker")).copyProjectTo(repository.resolve("checker"));
    Path empty = home.resolve("maven");
    Path nearby = Path.of(System.getProperty("maven.repo.local"));
    new Folder(home).write("settings.xml", SETTINGS.formatted(empty, nearby.toUri()));
    online = new String[] {"-s", home + "/settings.xml", "-Dmaven.repo.local=" + empty};

    for (String command : TEACHING.only("run=prepare").split("\n")) {
      Program program = Commands.of(command).in(repository);
      if (command.startsWith("mvn")) {
        program.with(online).with("-Dhttp.port=" + Liberty.freePort());
      }
      program.detachingFrom(repository.toRealPath().resolve("finish/target/liberty")).run();
    }
    Folder client = new Folder(home.resolve("my class/empty"));
    client.write("pom.xml", SECOND.listings(7).get("client/pom.xml"));
    Commands.of(TEACHING.only("run=prepare-client")).with(online).in(client.path()).run();
  }

  @Test
  void theFirstGuideNeedsNoNetwork() throws Exception {
    assertThat(TEACHING.only("run=offline")).isEqualTo("cd start\nmvn -o liberty:dev\n");
    start.catchUp(5).run();

    try (DevMode devMode = new DevMode(start, offline())) {
      devMode.awaitReady();
      assertThat(devMode.pressEnter())
          .contains(Guide.read("guide.adoc").only("report=5"), "tests finished")
          .doesNotContain("did not build", "offline mode");
    }
  }

  @Test
  void theSecondGuideNeedsNoNetwork() throws Exception {
    Commands.of(SECOND.only("run=new")).in(repository).run();
    Folder books = new Folder(repository.resolveSibling("books"));
    Repository.follow(SECOND, books);

    try (DevMode devMode = new DevMode(books, offline())) {
      devMode.awaitReady();
      assertThat(devMode.pressEnter()).contains(SECOND.only("report=6"), "tests finished");
      List<String> commands =
          new Caller(devMode.port()).withRealPort(SECOND.only("run=client")).lines().toList();
      Path client = books.path().resolve("client");
      Commands.of(commands.get(1)).in(client).run();
      assertThat(Commands.of(commands.get(2)).with(offline()).in(client).run())
          .contains(SECOND.only("report=7"));
    }
    Commands.of(SECOND.only("run=jar")).with(offline()).in(books.path()).run();
    assertThat(books.path().resolve("target/books.jar")).isNotEmptyFile();
  }

  private static String[] offline() {
    return new String[] {"-o", online[0], online[1], online[2]};
  }
}
