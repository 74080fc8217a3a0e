package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.SERVER_XML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Maven goal and the jar, in builds that Maven and Liberty's plugin really run. */
class BuildIT {
  private static final String GOAL = "io.openliberty.guides:openapi-checker-maven-plugin:check";
  private static final String STOPPED = "CWWKE0036I";

  private static Path repository;

  /** Into a repository that links to all of the user's, but for this project's own group. */
  @BeforeAll
  static void install() throws IOException {
    repository = Liberty.newFolder("repository");
    Path real = Path.of(System.getProperty("maven.repo.local"));
    for (String folder : List.of("", "io", "io/openliberty")) {
      for (Path child : Disk.children(real.resolve(folder))) {
        if (!Path.of("io/openliberty/guides").startsWith(real.relativize(child))) {
          Files.createSymbolicLink(
              Files.createDirectories(repository.resolve(folder)).resolve(Disk.name(child)), child);
        }
      }
    }
    Path copy = Liberty.newFolder("clone");
    Files.move(Liberty.copyOf(Path.of("."), "checker"), copy.resolve("checker"));
    maven(copy, documented("shell,run=install")).run();
  }

  private static String documented(String block) throws IOException {
    String page =
        Files.readString(Path.of("../docs/checker-in-a-build.adoc")).replace("\r\n", "\n");
    return page.split(Pattern.quote("[source," + block + "]\n----\n"))[1].split("\n----")[0];
  }

  private static Program maven(Path project, String command) {
    return Program.maven(command.replaceAll("^mvn |\"", "").split(" "))
        .with("-Dmaven.repo.local=" + repository, "-Dhttp.port=" + Liberty.freePort())
        .env(Map.of("JVM_ARGS", Program.QUICK_START))
        .in(project);
  }

  private static String failure(Program maven) {
    try (Program build = maven.start()) {
      assertThat(build.exitStatus()).as(build.output()).isOne();
      return build.output();
    }
  }

  private static Path log(Path module) {
    return module.resolve("target/liberty/wlp/usr/servers/defaultServer/logs/messages.log");
  }

  @Test
  void theGoalGatesABuildAndTheServerIsStoppedWhateverItFinds() throws IOException {
    Path project = Liberty.copyOf(Path.of("../finish"), "gated");
    Path pom = project.resolve("pom.xml");
    Files.writeString(
        pom,
        Files.readString(pom).replace("</profiles>", documented("xml,profile") + "</profiles>"));
    String profile = documented("shell,run=profile");

    assertThat(maven(project, profile).with("-Dchecker.strict").detachingFrom(project).run())
        .containsSubsequence("validated: ", "No mistakes found in", "test-stop");

    Files.writeString(
        project.resolve("src/main/java/Lamp.java"),
        """
        @jakarta.ws.rs.Path("lamp") public class Lamp {
          @org.eclipse.microprofile.openapi.annotations.responses.APIResponse(responseCode = "200", description = "Off.")
          @jakarta.ws.rs.DELETE public void off() {}
        }""");
    for (String command : List.of(profile, documented("shell,run=goal"))) {
      assertThat(failure(maven(project, command).detachingFrom(project)))
          .containsSubsequence("[wrong-status]", "Lamp.java:3", "BUILD FAILURE");
      assertThat(log(project)).content(UTF_8).contains(STOPPED);
    }
  }

  @ParameterizedTest(name = "loose: {0}")
  @ValueSource(booleans = {true, false})
  void anEarIsFoundFromAnyOfItsModules(boolean loose) throws IOException {
    Path parent = modules();
    Path ear = parent.resolve("ear");
    try (Program start =
        maven(
                parent,
                "package liberty:create liberty:deploy liberty:start -DlooseApplication=" + loose)
            .detachingFrom(ear)
            .start()) {
      assertThat(start.exitStatus()).as(start.output()).isZero();

      Map.of("", "model/", "ear", "../model/", "web", "../model/")
          .forEach(
              (module, model) ->
                  finding(
                          module,
                          p -> {},
                          "member-name unenforced-constraint?",
                          "File:   " + model + BOOK + ":7",
                          (module.equals("ear") ? "   " : "ear/") + SERVER_XML,
                          "validated: 2.")
                      .assertIn(CheckerJar.check(parent.resolve(module), "--call")));

      assertThat(
              maven(
                      parent,
                      GOAL
                          + " -Dchecker.ignore=member-name,leftover -Dchecker.call -Dchecker.skipPath=*{isbn}")
                  .run())
          .contains("validated: 1.");
      if (!loose) {
        assertBoundInTheParent(parent);
      }
      // Named on the command line, the goal runs even in a build without tests.
      assertThat(failure(maven(parent, GOAL + " -DskipTests"))).contains("[member-name]");
      assertThat(log(ear)).content(UTF_8).doesNotContain(STOPPED);
      assertThat(failure(maven(parent, GOAL + " liberty:stop"))).contains("[member-name]");
      assertThat(log(ear)).content(UTF_8).contains(STOPPED);
    }
  }

  private static void assertBoundInTheParent(Path parent) {
    String output = failure(maven(parent, "verify -Pcheck-openapi"));

    assertThat(output.lines()).filteredOn(it -> it.contains("runs no application")).hasSize(3);
    assertThat(output)
        .containsSubsequence(
            "[ERROR] [member-name]",
            "[WARNING] [unenforced-constraint] hint",
            "BUILD FAILURE",
            "The OpenAPI check failed: [member-name] @Schema(name) renames Book.lastSold");
    assertThat(parent.resolve("ear/target/cleaned-up/server.xml")).exists();
    for (String skip : List.of("-DskipTests", "-DskipITs")) {
      assertThat(maven(parent, "verify -Pcheck-openapi " + skip).run())
          .contains("The OpenAPI check is skipped.");
    }
  }

  /** The shop, with a mistake in a jar and a hint in the ear's server.xml. */
  private static Path modules() throws IOException {
    Path parent = Liberty.newFolder("modules").toRealPath().resolve("shop");
    for (String pom : List.of("pom.xml", "model/pom.xml", "web/pom.xml", "ear/pom.xml")) {
      Shop.write(
          parent.resolve(pom), Files.readAllBytes(Path.of("src/test/resources/modules", pom)));
    }
    Sources sources =
        new Sources()
            .delete("pom.xml")
            .replace(BOOK, "Instant lastSold", "@Schema(name = \"sold\") Instant lastSold")
            .replace(
                BOOKS, "@Parameter(", "@jakarta.validation.constraints.Size(max = 13) @Parameter(")
            .replace(
                SERVER_XML,
                "<webApplication location=\"shop.war\" contextRoot=\"/store\"/>",
                "<enterpriseApplication location=\"ear-1.0.ear\"/>");
    for (String file : sources.files.keySet()) {
      String module = file.equals(BOOK) ? "model" : file.equals(SERVER_XML) ? "ear" : "web";
      Shop.write(parent.resolve(module).resolve(file), sources.files.get(file));
    }
    return parent;
  }
}
