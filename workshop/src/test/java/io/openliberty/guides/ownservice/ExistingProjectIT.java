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

/** Gives the guide's two additions to a project that has nothing of MicroProfile. */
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

      @ApplicationPath("api")
      public class Shop extends jakarta.ws.rs.core.Application {
        @Path("hours")
        public static class Hours {
          @GET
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
    // Of finish/'s pom, this keeps the pinned plugins and the first dependency, Jakarta EE.
    project.write(
        "pom.xml",
        Folder.FINISH
            .read("pom.xml")
            .replaceFirst(
                "(?s)(?<=</dependency>).*?(?=</dependencies>)", guide.only("existing=dependency")));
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
}
