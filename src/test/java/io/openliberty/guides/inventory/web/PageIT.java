package io.openliberty.guides.inventory.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Cluster;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The web page in a real browser, on a server of its own that starts empty. */
@OwnServer
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PageIT {
  @AutoClose private static Browser browser;
  @AutoClose private static Liberty server;

  @AutoClose private Api api;

  @BeforeEach
  void start() {
    // Here and not before all, so that each test reports why it was skipped.
    if (browser == null) {
      browser = new Browser();
      server = Service.launch("page", Map.of("INVENTORY_SYSTEM_TIMEOUT", "PT1M"));
    }
    api = new Api(server.ready().url(), null);
    browser.resize(1100, 900);
  }

  private void open() {
    browser.driver.get(server.url());
  }

  private void reportFleet() {
    for (int i = 10; i < 35; i++) {
      String version = i % 5 == 0 ? "11.0.27" : i % 3 == 0 ? "21.0.7" : "17.0.15";
      api.report(
          "app-" + i + ".example.com",
          Map.of(
              "java.version",
              version,
              "java.specification.version",
              version.substring(0, 2),
              "os.name",
              i % 4 == 0 ? "Windows Server 2022" : "Linux",
              "os.arch",
              "amd64"));
    }
  }

  @Test
  @Order(1)
  void theEmptyStateOffersLocalhost() {
    open();
    browser.click("#add-localhost");

    browser.expect(".hostname", api.own("localhost"));
    browser.expect(".java", System.getProperty("java.version"));
    assertThat(browser.find("#empty").isDisplayed()).isFalse();
    assertThat(browser.console()).isEmpty();
    for (String path : List.of("openapi", "openapi/ui/")) {
      assertThat(
              Web.get(browser.find("a[href='" + path + "']").getDomProperty("href")).statusCode())
          .isEqualTo(200);
    }
  }

  @Test
  void pagesSearchesAndFiltersByTheChart() throws IOException {
    reportFleet();
    open();
    browser.expect("#range", "1 to 20 of 25");
    browser.expect("#bars .count", "14", "6", "5");
    browser.click("#next");
    browser.expect("#range", "21 to 25 of 25");

    browser.click("#bars li:last-child button");
    browser.expect(".java", "11.0.27", "11.0.27", "11.0.27", "11.0.27", "11.0.27");
    browser.screenshot("page");
    browser.type("#search", "APP-2");
    browser.expect(".hostname", "app-20.example.com", "app-25.example.com");
    browser.click("#filters button");
    browser.expect("#range", "1 to 10 of 10");

    browser.find("#property").clear();
    browser.type("#property", "os.name");
    browser.expect("#bars .value", "Linux", "Windows Server 2022");
  }

  @Test
  void addsPastedHostsWithProgressAndReasonsAndThenRefreshesAndRemovesOne() throws IOException {
    CountDownLatch release = new CountDownLatch(1);
    try (FakeHost host = new FakeHost(FakeHost.after(release))) {
      String deaf = "127.0.0.1:" + Liberty.freePort();
      open();
      browser.type("#names", api.own(host.name()) + ", " + deaf + ";outside.test\n\n");
      browser.click("#add");
      browser.expect("#add-status", "Contacting 3 hosts…");
      assertThat(browser.find("#progress").isDisplayed()).isTrue();
      release.countDown();

      browser.expectPart("#add-status", "Added 1 host. 2 hosts failed.");
      assertThat(browser.texts("#failures li"))
          .satisfiesExactly(
              first -> assertThat(first).containsOnlyOnce(deaf).contains("Nothing listens"),
              second -> assertThat(second).containsOnlyOnce("outside.test").contains("allowed"));
      browser.expect(".java", "11");
      browser.expectValue("#names", deaf + "\noutside.test");

      host.become(FakeHost.json("{\"java.version\":\"21\"}"));
      browser.click(".refresh");
      browser.expect(".java", "21");
      host.become(FakeHost.json("[]"));
      browser.click(".refresh");
      browser.expectPart("#notice", "did not answer with a properties object");

      browser.click(".remove");
      browser.driver.switchTo().alert().accept();
      browser.expect("#notice", "Removed " + host.name() + ".");
      api.stored(host.name()).expect(404);
    }
  }

  @Test
  void contactsNoHostOfASpreadsheetUntilTheUserHasCorrectedAndConfirmedIt() throws IOException {
    try (FakeHost kept = new FakeHost(FakeHost.json(FakeHost.JAVA_11));
        FakeHost dropped = new FakeHost(FakeHost.json(FakeHost.JAVA_11))) {
      String sheet =
          "Fleet\nOwner\tServer\tPort\nann\t127.0.0.1\t%d\nbo\thttp://me:secret@%s/\t\n"
              .formatted(kept.port(), dropped.name());
      open();
      browser.paste("#names", sheet);
      browser.click("#add");
      browser.expect("#review-status", "Found 2 hosts. Nothing has been contacted yet.");
      browser.click("#back");
      browser.expectValue("#names", sheet);

      browser.click("#add");
      browser.expectValue("#understood", kept.name() + "\n" + dropped.name());
      browser.expect("#left-out span", "Line 1: Above the header", "Line 2: The header");
      browser.screenshot("review");
      browser.click("#port-column option:last-child");
      browser.expectValue("#understood", "127.0.0.1\n" + dropped.name());
      browser.click("#host-column option:first-child");
      browser.expectValue("#understood", "ann\nbo");

      browser.paste("#understood", kept.name() + "\n127.0.0.1:0");
      browser.click("#confirm");
      browser.expectPart("#mistakes", "Line 2: The port is not from 1 to 65535");
      assertThat(kept.requests()).isEmpty();

      browser.paste("#understood", api.own(kept.name()));
      browser.click("#confirm");
      browser.expect("#add-status", "Added 1 host.");
      browser.expect(".hostname", kept.name());
      browser.expectValue("#names", "");
      assertThat(dropped.requests()).isEmpty();
    }
  }

  @Test
  void countsTheHostsThatAreDoneAndListsEachFailureOnceAndInFull() throws IOException {
    CountDownLatch release = new CountDownLatch(1);
    try (FakeHost slow = new FakeHost(FakeHost.after(release))) {
      int port = Liberty.freePort();
      List<String> deaf =
          IntStream.range(2, 10).mapToObj(i -> "127.0.0." + i + ":" + port).toList();
      open();
      String twice = "outside.test outside.test:" + server.port();
      browser.paste(
          "#names", String.join(" ", String.join(" ", deaf), twice, api.own(slow.name())));
      browser.click("#add");
      browser.expect("#add-status", "Contacting 11 hosts… 10 done.");
      release.countDown();

      browser.expectPart("#add-status", "Added 1 host. 9 hosts failed.");
      assertThat(browser.find("#failures").getText()).containsOnlyOnce("outside.test");
      assertThat(browser.texts("#failures strong")).hasSize(9).containsAll(deaf);
      browser.expectUnclipped("#failures, #failures li");
      browser.screenshot("failures");
    }
  }

  @Test
  void keepsTheViewInTheUrlForReloadingSharingAndGoingBack() {
    reportFleet();
    open();
    browser.click("#next");
    browser.expect("#range", "21 to 25 of 25");
    browser.click("#bars li:last-child button");
    browser.type("#search", "app-");
    browser.eventually(() -> assertThat(browser.driver.getCurrentUrl()).contains("q=app-"));
    browser.type("#search", "2");
    browser.expect("#range", "1 to 2 of 2");
    assertThat(browser.driver.getCurrentUrl())
        .isEqualTo(server.url() + "/?q=app-2&match=java.specification.version%3A11");

    browser.driver.navigate().refresh();
    browser.expect("#filters button, #range", "java.specification.version = 11", "1 to 2 of 2");
    browser.expectValue("#search", "app-2");
    browser.driver.navigate().back();
    browser.expect("#range", "1 to 5 of 5");
    browser.expectValue("#search", "");
    browser.driver.navigate().back();
    browser.expect("#filters button, #range", "21 to 25 of 25");

    browser.driver.get(server.url() + "/?property=os.name&match=os.name:Windows+Server+2022");
    browser.expect("[aria-pressed=true] .value, #range", "Windows Server 2022", "1 to 6 of 6");
  }

  @Test
  void aStaleOrDamagedLinkStillShowsHosts() {
    reportFleet();
    browser.driver.get(server.url() + "/?page=9000");
    browser.expect("#range", "21 to 25 of 25");
    browser.driver.get(server.url() + "/?page=-1&match=nonsense&property=&from=mail");
    browser.expect("#range", "1 to 20 of 25");

    browser.driver.get(server.url() + "/?match=a:%00");
    browser.expectPart("#notice.error", "The hosts could not be loaded.");
    browser.click("#filters button");
    browser.expect("#notice, #range", "", "1 to 20 of 25");
  }

  @Test
  void markupThatIsPastedOrInTheUrlStaysText() {
    String markup = "<img src=x onerror=alert(1)>";
    browser.driver.get(server.url() + "/?match=" + Api.encode("a:" + markup));
    browser.paste("#names", "Host," + markup + "\nweb_1.test,x");
    browser.click("#add");

    for (String part : List.of("#filters", "#host-column", "#notes", "#left-out")) {
      browser.expectPart(part, markup);
    }
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void reviewsByKeyboardAtPhoneWidth() throws IOException {
    browser.resize(360, 1000);
    open();
    browser.paste(
        "#names",
        "Host,Port,%s\nweb_1.test,%d,\nhttps://outside.test/,,\nn/a,,"
            .formatted("x".repeat(80), Liberty.freePort()));
    tabTo("Add").sendKeys(Keys.ENTER).perform();
    browser.eventually(() -> assertThat(focused()).startsWith("Hosts to add"));
    browser.expectUnclipped("section");
    browser.screenshot("phone-review");

    tabTo("Add 2 hosts").sendKeys(Keys.ENTER).perform();
    browser.expectPart("#add-status", "2 hosts failed.");
    assertThat(focused()).startsWith("Names");
    browser.expectUnclipped("section");
  }

  @Test
  void markupFromAHostStaysText() {
    String markup = "<img src=x onerror=alert(1)>";
    api.report(
        "evil.test",
        Map.of(
            "java.version", markup, "java.specification.version", markup, "os." + markup, markup));
    open();
    browser.click(".expand");
    browser.click("#bars button");

    browser.expectPart("#filters", markup);
    browser.expect(".java, #bars .value", markup, markup);
    browser.expect("dd", markup, markup, markup);
    assertThat(browser.texts("img")).isEmpty();
    for (String path : List.of("/", "/index.html")) {
      assertThat(
              Web.get(server.url() + path)
                  .headers()
                  .firstValue("Content-Security-Policy")
                  .orElseThrow())
          .contains("default-src 'none'", "script-src 'self';")
          .doesNotContain("unsafe");
    }
  }

  @Test
  void worksByKeyboardAtPhoneWidth() throws IOException {
    reportFleet();
    api.report(
        "a".repeat(63) + ".example.com",
        Map.of("java.specification.version", "11", "java.class.path", "x".repeat(300)));
    browser.resize(360, 1200);
    open();
    browser.expect("#range", "1 to 20 of 26");

    tabTo("11: 6 hosts").sendKeys(Keys.ENTER).perform();
    browser.expect("#range", "1 to 6 of 6");
    assertThat(focused()).isEqualTo("11: 6 hosts");
    tabTo("Properties aaa").sendKeys(Keys.SPACE).perform();
    browser.expectPart("dd", "xxx");

    browser.expectUnclipped("section");
    browser.screenshot("phone");
  }

  private Actions tabTo(String name) {
    for (int presses = 0; presses < 30 && !focused().startsWith(name); presses++) {
      new Actions(browser.driver).sendKeys(Keys.TAB).perform();
    }
    assertThat(focused()).startsWith(name);
    return new Actions(browser.driver);
  }

  private String focused() {
    return browser.driver.switchTo().activeElement().getAccessibleName();
  }

  @Test
  void asksForTheTokenAlsoBehindAProxy() {
    browser.driver.get(Servers.cluster().proxy.url() + "/");
    browser.type("#token", "wrong", Keys.ENTER);
    browser.expect("#token-refused", "That token was not accepted.");
    browser.type("#token", Cluster.TOKEN, Keys.ENTER);

    browser.type("#names", "localhost");
    browser.click("#add");
    browser.expect("#add-status", "Added 1 host.");
  }
}
