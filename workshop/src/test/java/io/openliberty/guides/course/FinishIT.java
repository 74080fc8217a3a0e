package io.openliberty.guides.course;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code finish/}, taken away to become a project of one's own. */
class FinishIT {

  @Test
  void verifiesAloneAndACopyIsNotFooledByLeftovers(@TempDir Path elsewhere) throws Exception {
    Folder original = Folder.FINISH.copyProjectTo(elsewhere.resolve("my project"));
    int port = Liberty.freePort();

    assertThat(
            original
                .liberty("verify", "-Dhttp.port=" + port)
                .env(Map.of("HTTP_PORT", "overruled"))
                .run())
        .contains("Server defaultServer stopped.")
        .containsPattern("Tests run: [1-9].*Skipped: 0.*DocumentIT")
        .containsPattern("Tests run: [1-9].*Skipped: 0.*EndpointIT");

    // The copy's war gets a new name, and server.xml goes on naming the original's.
    Folder copy = original.copyProjectTo(elsewhere.resolve("copy"));
    Files.createDirectory(copy.path().resolve("target"));
    Files.move(original.path().resolve("target/liberty"), copy.path().resolve("target/liberty"));
    copy.replace("pom.xml", "<finalName>inventory", "<finalName>books");
    assertThat(failedVerify(copy)).contains("leads to another project's classes. Run mvn clean.");

    // The filter is renamed, but not in the settings, and its old class is left as dev mode leaves
    // one: unknown to Maven.
    Files.move(copy.path().resolve("target/liberty"), original.path().resolve("target/liberty"));
    original.files("target/maven-status").keySet().forEach(original::delete);
    String renamed = original.read(Folder.FILTER).replace("InventoryOASFilter", "BooksFilter");
    original.write(Folder.FILTER.replace("InventoryOASFilter", "BooksFilter"), renamed);
    original.delete(Folder.FILTER);
    assertThat(failedVerify(original))
        .contains("The document is empty.")
        .containsPattern("libertyLoggedNoOpenApiError.*CWWKO1661E.*InventoryOASFilter");
  }

  @Test
  void itsDocumentTestPassesOnRightCodeInOtherStyles(@TempDir Path elsewhere) throws Exception {
    Folder project = Folder.FINISH.copyProjectTo(elsewhere);
    project.write(
        Folder.PACKAGE + "ContactResource.java",
        """
        package io.openliberty.guides.inventory;

        import org.eclipse.microprofile.openapi.annotations.media.Schema;

        @jakarta.ws.rs.Path("contact")
        public class ContactResource {
          public static class Contact {
            @Schema(format = "email") public String mail = "ann@acme.test";
            @Schema(format = "email") public String other = "ann@acme.example";
            public java.time.Duration delay = java.time.Duration.ofMillis(500);
          }

          @jakarta.ws.rs.GET
          @jakarta.ws.rs.Produces("application/json;charset=UTF-8")
          public Contact get() {
            return new Contact();
          }
        }
        """);

    // What JDK 17 has on a German Windows.
    String output =
        project
            .liberty("verify", "-Dhttp.port=" + Liberty.freePort(), "-Dit.test=DocumentIT")
            .with("-Dliberty.jvm.a=-Dfile.encoding=Cp1252", "-Dliberty.jvm.b=-Duser.language=de")
            .run();

    assertThat(output).containsPattern("Tests run: 10,.*Skipped: 0.*DocumentIT");
    assertThat(project.read("target/liberty/wlp/usr/servers/defaultServer/logs/messages.log"))
        .as("a log that is not UTF-8")
        .contains("\uFFFD");
  }

  private static String failedVerify(Folder project) throws Exception {
    String port = "-Dhttp.port=" + Liberty.freePort();
    try (Program verify = project.liberty("verify", port, "-Dit.test=DocumentIT").start()) {
      assertThat(verify.exitStatus()).as(verify.output()).isOne();
      return verify.output();
    }
  }
}
