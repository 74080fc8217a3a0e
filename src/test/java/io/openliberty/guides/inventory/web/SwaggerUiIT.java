package io.openliberty.guides.inventory.web;

import io.openliberty.guides.inventory.testing.Cluster;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** "Try it out" in {@code /openapi/ui}, with the document's own examples, on a free port. */
@OwnServer
class SwaggerUiIT {
  @AutoClose private static Browser browser;

  @BeforeEach
  void start() {
    if (browser == null) {
      browser = new Browser();
    }
  }

  private void tryOut(String operationId, String status, String bodyPart) {
    String operation = "[id$='-" + operationId + "'] ";
    browser.click(operation + ".opblock-summary-control");
    browser.click(operation + ".try-out__btn");
    browser.click(operation + ".execute");
    browser.expect(operation + ".live-responses-table tbody .response-col_status", status);
    browser.expectPart(operation + ".live-responses-table", bodyPart);
  }

  @Test
  void everyOperationWorksAsItsExamplesStand() throws IOException {
    browser.driver.get(Servers.main().url() + "/openapi/ui");
    browser.resize(1100, 1150);
    browser.expectPart(".info", Web.document(Servers.main().url()).at("/info/title").asText());
    browser.screenshot("openapi-ui");

    tryOut("getProperties", "200", "java.version");
    tryOut("getPropertiesForHost", "200", "java.version");
    tryOut("scanHosts", "200", "reached");
    tryOut("reportSystem", "200", "lastSeen");
    tryOut("listContents", "200", "localhost");
    tryOut("summarizeProperty", "200", "totalCount");
    tryOut("removeSystem", "204", "");
  }

  @Test
  void worksWhenOpenedByAddress() {
    browser.driver.get("http://127.0.0.1:" + Servers.main().port() + "/openapi/ui");

    tryOut("getPropertiesForHost", "200", "java.version");
    tryOut("scanHosts", "200", "reached");
  }

  @Test
  void authorizeSendsTheTokenAlsoBehindAProxy() {
    browser.driver.get(Servers.cluster().proxy.url() + "/openapi/ui/");
    tryOut("summarizeProperty", "401", "Bearer TOKEN");

    browser.click(".auth-wrapper .authorize");
    browser.type(".modal-ux input", Cluster.TOKEN);
    browser.click(".modal-ux .authorize");
    browser.click(".modal-ux .btn-done");

    tryOut("getPropertiesForHost", "200", "java.version");
  }
}
