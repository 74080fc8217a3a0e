package io.openliberty.guides.inventory.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the page says when an answer fails halfway, and that it works again afterwards. */
class BrokenAnswersIT {
  private static final String BROKE_OFF = "The server’s answer broke off.";

  @AutoClose private static Browser browser;

  @AutoClose private PageFiles page;

  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser();
    }
    page = new PageFiles();
  }

  static List<Arguments> faults() {
    HttpHandler dropped =
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("{\"results\":[".getBytes(UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("The server closes the connection of a handler that fails.");
        };
    HttpHandler silent = HttpExchange::close;
    return List.of(
        arguments(named("broken JSON", PageFiles.json("{\"results\":[{\"hostn")), BROKE_OFF),
        arguments(named("dropped halfway", dropped), BROKE_OFF),
        arguments(named("dropped at once", silent), "The server does not answer."));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aBrokenListIsAFailureAndNotAnEmptyInventory(HttpHandler fault, String message) {
    page.answer("systems", fault);
    browser.driver.get(page.url());

    browser.expect("#notice.error", "The hosts could not be loaded. " + message);
    assertThat(browser.find("#empty").isDisplayed()).isFalse();

    page.answer("systems", PageFiles.json("{\"systems\":[],\"total\":0}"));
    browser.type("#search", "a");
    browser.expect("#notice, #range", "", "No host matches.");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aBrokenScanKeepsItsHostsForAnotherTry(HttpHandler fault, String message) {
    page.answer("scans", fault);
    browser.driver.get(page.url());
    browser.type("#names", "a.test b.test");
    browser.click("#add");

    browser.expectPart("#add-status", "Adding stopped, with no result for 2 hosts.");
    browser.expect("#failures li", "a.test, b.test: " + message);
    browser.expectValue("#names", "a.test\nb.test");

    page.answer(
        "scans",
        PageFiles.json(
            """
            {"results": [{"outcome": "reached", "hostname": "a.test"},
                         {"outcome": "reached", "hostname": "b.test"}]}
            """));
    browser.click("#add");
    browser.expect("#add-status, #failures li", "Added 2 hosts.");
  }

  @Test
  void noFurtherScanStartsAfterOneBroke() {
    AtomicInteger scans = new AtomicInteger();
    page.answer(
        "scans",
        exchange -> {
          scans.incrementAndGet();
          PageFiles.json("{").handle(exchange);
        });
    String hosts = String.join("\n", IntStream.range(0, 100).mapToObj(i -> "a-" + i).toList());
    browser.driver.get(page.url());
    browser.paste("#names", hosts);
    browser.click("#add");

    browser.expectPart("#add-status", "no result for 100 hosts");
    browser.expectValue("#names", hosts);
    assertThat(scans).as("the scans that start together").hasValue(4);
  }
}
