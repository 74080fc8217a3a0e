package io.openliberty.guides.inventory.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Holds the committed document to the annotations, whichever of the two this build serves. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StaticDocumentIT {
  private static final Path COMMITTED = Service.STATIC_DOCUMENT;
  private static final String COMMAND = "mvn verify -Dit.test=StaticDocumentIT -Dspec.update";
  private static final String IN_WAR = "META-INF/openapi.yaml";
  private static final boolean STATIC_BUILD = Boolean.getBoolean("static.spec");

  @AutoClose private static final Api API = Servers.api();

  @Test
  @Order(1)
  void committedDocumentIsUpToDate() throws IOException {
    String served = served(API.url());
    if (Boolean.getBoolean("spec.update")) {
      assertThat(STATIC_BUILD)
          .as("Leave out -Pstatic-spec: the file comes from the annotations")
          .isFalse();
      Files.writeString(
          COMMITTED, "# Generated from the annotations by: " + COMMAND + "\n" + served);
    }
    assertCurrent(served);
  }

  @Test
  @OwnServer
  void onlyTheStaticBuildPackagesTheFileAndTurnsScanningOff() throws IOException {
    try (FileSystem war = FileSystems.newFileSystem(Service.WAR)) {
      assertThat(Files.exists(war.getPath(IN_WAR))).isEqualTo(STATIC_BUILD);
      assertThat(
              Files.readString(
                  war.getPath("WEB-INF/classes/META-INF/microprofile-config.properties")))
          .contains("mp.openapi.scan.disable=" + STATIC_BUILD);
    }
  }

  @Test
  @OwnServer
  void theOtherModeServesTheSameDocument() throws IOException {
    Path otherWar = Files.copy(Service.WAR, Liberty.newFolder("war").resolve("inventory.war"));
    try (FileSystem war = FileSystems.newFileSystem(otherWar)) {
      if (!Files.deleteIfExists(war.getPath(IN_WAR))) {
        Files.copy(COMMITTED, war.getPath(IN_WAR));
      }
    }
    Map<String, String> settings = Map.of("MP_OPENAPI_SCAN_DISABLE", String.valueOf(!STATIC_BUILD));
    try (Liberty other = Service.launch("other-mode", otherWar, settings).ready()) {
      assertCurrent(served(other.url()));
      assertThat(other.log()).doesNotContainPattern("CWWKO\\d+[WE]");
    }
  }

  /** The document as on the default port. Only the filter can have put the real port into it. */
  private static String served(String url) {
    String yaml = Web.get(url + "/openapi").body();
    String port = "default: \"" + URI.create(url).getPort() + "\"";
    assertThat(yaml).contains(port);
    return yaml.replace(port, "default: \"9080\"");
  }

  /** The filter takes that from the pom in both modes, so the file's own is never served. */
  private static JsonNode withoutInfo(String yaml) {
    return ((ObjectNode) Trees.yaml(yaml)).without("info");
  }

  private static void assertCurrent(String served) throws IOException {
    String difference =
        Trees.difference(
            "committed", withoutInfo(Files.readString(COMMITTED)), "served", withoutInfo(served));
    assertThat(difference)
        .withFailMessage(
            "%s is stale:%n%s%n%nIf the change is intended, run: %s",
            COMMITTED, difference, COMMAND)
        .isEmpty();
  }
}
