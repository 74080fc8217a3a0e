package io.openliberty.guides.inventory.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What a real browser sends from another site's page. To it, 127.0.0.1 is not localhost. */
@OwnServer
class CrossSiteIT {
  @AutoClose private final Browser browser = new Browser();
  @AutoClose private final Api api = Servers.api();

  @Test
  void aPageCannotCauseAVisitButItsReaderCan() throws IOException {
    try (FakeHost target = new FakeHost(FakeHost.json(FakeHost.JAVA_11))) {
      String visit = api.url() + "/inventory/systems/" + api.own(target.name());
      String page =
          "<img src='%1$s?1'><script src='%1$s?2'></script><iframe src='%1$s?3'></iframe><a href='%1$s'>Visit</a>"
              .formatted(visit);
      try (FakeHost site =
          new FakeHost(FakeHost.reply("200 OK\r\nContent-Type: text/html", page.getBytes(UTF_8)))) {
        browser.driver.get("http://" + site.name());
        assertThat(target.requests()).isEmpty();

        browser.click("a");

        browser.expectPart("body", "java.version");
        assertThat(target.requests()).hasSize(1);
      }
    }
  }
}
