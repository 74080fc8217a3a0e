package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.course.Folder;
import io.openliberty.guides.course.Guide;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the guide's advice in a project that has nothing of MicroProfile. */
class ExistingProjectIT {

  private static final String SERVER_XML =
      """
      <server>
        <featureManager>
          <feature>restfulWS-3.1</feature>
          %s
        </featureManager>
        <httpEndpoint id="defaultHttpEndpoint" httpPort="${http.port}" httpsPort="-1"/>
        <webApplication location="inventory.war" contextRoot="/shop"/>
      </server>
      """;

  private static final String APPLICATION =
      """
      package shop;

      import jakarta.ws.rs.*;
      import org.eclipse.microprofile.openapi.annotations.Operation;
      import org.eclipse.microprofile.openapi.annotations.media.Schema;

      @ApplicationPath("api")
      public class Shop extends jakarta.ws.rs.core.Application {
        @Path("hours")
        public static class Hours {
          public record Opening(@Schema(required = true) int from) {}

          @PUT
          @Consumes("application/json")
          public void set(Opening opening) {}

          @GET
          @Produces("text/plain")
          @Operation(summary = "When we are open")
          public String hours() {
            return "Always";
          }
        }
      }
      """;

  @Test
  void aFeatureAndADependencyAreEnough(@TempDir Path folder) throws Exception {
    Guide guide = Guide.read("own-service.adoc");
    Folder project = new Folder(folder);
    project.write("pom.xml", pomWith(guide.only("existing=dependency")));
    project.write("server.xml", SERVER_XML.formatted(guide.only("existing=feature")));
    project.write("src/main/java/shop/Shop.java", APPLICATION);

    Program.maven("package").in(folder).run();

    Path war = folder.resolve("target/inventory.war");
    try (Liberty server = Liberty.launch("shop", folder.resolve("server.xml"), war, Map.of())) {
      Caller caller = new Caller(server.ready().port());
      assertThat(caller.document().at("/paths/~1api~1hours/get/summary").asText())
          .isEqualTo("When we are open");
      assertThat(caller.send("GET /openapi/ui/", "").statusCode()).isEqualTo(200);
    }
  }

  @Test
  void theStartersChecksWorkWhenCopiedAsListed(@TempDir Path folder) throws Exception {
    Folder spare = Repository.newProject("shop");
    Folder project = new Folder(folder);
    for (String path : Guide.read("own-service.adoc").only("existing=files").split("\n")) {
      spare.files(path).forEach(project::write);
    }
    project.write("pom.xml", spare.read("pom.xml"));
    String serverXml = "src/main/liberty/config/server.xml";
    project.write(
        serverXml, spare.read(serverXml).replace("contextRoot=\"/\"", "contextRoot=\"/shop\""));
    project.write("src/main/java/shop/Shop.java", APPLICATION);

    assertThat(project.liberty("verify", "-Dhttp.port=" + Liberty.freePort()).run())
        .containsPattern("Tests run: 4,.*Skipped: 0.*DocumentIT");

    Path war = folder.resolve("target/shop.war");
    try (Liberty server = Liberty.launch("shop", folder.resolve(serverXml), war, Map.of())) {
      String put = "PUT /shop/api/hours\nContent-Type: application/json";
      assertThat(new Caller(server.ready().port()).send(put, "{}").body())
          .contains("\"from\":\"is required\"");
    }
  }

  @ParameterizedTest
  @CsvSource({"4.0.2, examples", "3.1.1, example", "3.0, example", "2.0.1, example"})
  void anOlderApiTakesTheExampleAsTheGuideSays(
      String version, String element, @TempDir Path folder) {
    Folder project = new Folder(folder);
    String dependency = Guide.read("own-service.adoc").only("existing=dependency");
    project.write("pom.xml", pomWith(dependency.replace("4.1.1", version)));
    project.write(
        "src/main/java/Hours.java",
        "@org.eclipse.microprofile.openapi.annotations.media.Schema(%s = \"9\") class Hours {}"
            .formatted(element));

    assertThat(Program.maven("compile").in(folder).run()).contains("Compiling 1 source file");
  }

  /** Of finish/'s pom, this keeps the pinned plugins and the first dependency, Jakarta EE. */
  private static String pomWith(String dependency) {
    return Folder.FINISH
        .read("pom.xml")
        .replaceFirst("(?s)(?<=</dependency>).*?(?=</dependencies>)", dependency);
  }
}
