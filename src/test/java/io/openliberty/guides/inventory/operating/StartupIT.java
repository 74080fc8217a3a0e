package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A start that cannot work says why. */
@OwnServer
class StartupIT {
  @Test
  void aBadSettingStopsTheApplicationButNotADevelopersServer() {
    try (Liberty server = Service.launch("bad-setting", Map.of("INVENTORY_SYSTEM_TIMEOUT", "3s"))) {
      assertThat(server.logAfterStart())
          .contains("inventory.system.timeout", "such as PT3S")
          .doesNotContain("CWWKZ0001I");
      assertThat(Web.get(server.url() + "/health/ready").statusCode()).isEqualTo(503);
    }
  }

  @Test
  void aTakenPortIsReportedWithHowToChooseAnother() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        Liberty server =
            Service.launch(
                "port-taken", Map.of("HTTP_PORT", String.valueOf(taken.getLocalPort())))) {
      assertThat(server.logAfterStart())
          .contains("Port " + taken.getLocalPort() + " is taken", "export HTTP_PORT=");
    }
  }

  @Test
  void listensOnLoopbackByDefault() {
    assertThat(Servers.main().messages())
        .containsPattern("CWWKO0219I.* on host localhost +\\(IPv4: 127\\.0\\.0\\.1\\)");
  }
}
