package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.course.Folder;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The template is a project as it stands. */
class TemplateIT {

  private static final String RIGHT_CODE =
      """
      package com.example;

      import jakarta.validation.Valid;
      import jakarta.validation.constraints.NotNull;
      import jakarta.ws.rs.*;
      import java.time.LocalDateTime;
      import org.eclipse.microprofile.openapi.annotations.media.Schema;

      @Path("account")
      @Produces("application/json")
      public class AccountResource {
        public record Account(
            @NotNull String name,
            @NotNull @Schema(writeOnly = true) String password,
            LocalDateTime opened) {}

        @GET
        public Account get() {
          return new Account("ann", null, LocalDateTime.of(2031, 5, 1, 9, 30));
        }

        @POST
        @Consumes("application/json")
        public Account open(@Valid Account account) {
          return new Account(account.name(), null, account.opened());
        }
      }
      """;

  @Test
  void passesItsTestsAndTheCheckerWithAWriteOnlyPropertyAdded(@TempDir Path directory)
      throws Exception {
    Folder project = Repository.TEMPLATE.copyProjectTo(directory);
    project.write("src/main/java/com/example/AccountResource.java", RIGHT_CODE);
    assertThat(Repository.TEMPLATE.read("README.adoc"))
        .contains("`mvn -f checker package install:install`");
    Program.maven("-f", "../checker", "package", "install:install").run();

    String output =
        project.liberty("verify", "-Pcheck-openapi", "-Dhttp.port=" + Liberty.freePort()).run();

    assertThat(output)
        .containsPattern("Tests run: 5,.*Skipped: 0.*DocumentIT")
        .containsPattern("Tests run: 2,.*Skipped: 0.*BadBodiesIT")
        .containsPattern("No mistakes found in .* \\(4 operations\\)");
    try (ZipFile war = new ZipFile(directory.resolve("target/example.war").toFile())) {
      assertThat(war.stream().map(Object::toString)).noneMatch(entry -> entry.endsWith(".jar"));
    }
  }
}
