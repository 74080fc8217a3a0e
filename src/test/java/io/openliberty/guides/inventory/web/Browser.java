package io.openliberty.guides.inventory.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium. Without one the test is skipped, unless {@code browser.required} is set. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser() {
    Optional<File> chromium =
        program("browser.path", "chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = program("browser.driver", "chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    String reason =
        "Needs chromium and chromedriver on PATH, or -Dbrowser.path and -Dbrowser.driver";
    assertThat(found || !Boolean.getBoolean("browser.required")).as(reason).isTrue();
    Assumptions.assumeTrue(found, reason);

    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium refuses to start as root otherwise.
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
    resize(1100, 900);
  }

  private static Optional<File> program(String setting, String... names) {
    return Optional.ofNullable(System.getProperty(setting))
        .map(File::new)
        .or(() -> Tools.find(names));
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Retries until the check passes, since the page draws when its requests return. */
  void eventually(ThrowingRunnable check) {
    await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .atMost(Duration.ofSeconds(30))
        .ignoreExceptions()
        .untilAsserted(check);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void click(String selector) {
    eventually(() -> find(selector).click());
  }

  void type(String selector, CharSequence... keys) {
    eventually(() -> find(selector).sendKeys(keys));
  }

  /** Replaces a field's text in one piece, as a paste does. Typed, a tab would leave the field. */
  void paste(String selector, String text) {
    eventually(() -> find(selector).clear());
    click(selector);
    driver.executeCdpCommand("Input.insertText", Map.of("text", text));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  void expect(String selector, String... texts) {
    eventually(() -> assertThat(texts(selector)).containsExactly(texts));
  }

  void expectPart(String selector, String text) {
    eventually(() -> assertThat(find(selector).getText()).contains(text));
  }

  void expectValue(String selector, String value) {
    eventually(() -> assertThat(find(selector).getDomProperty("value")).isEqualTo(value));
  }

  /** Checks that the page is no wider than the window, and that these parts show all they hold. */
  void expectUnclipped(String selector) {
    Object clipped =
        driver.executeScript(
            """
            const page = document.documentElement;
            const parts = [...document.querySelectorAll(arguments[0])];
            return [page, ...parts]
              .filter((part) => part.scrollWidth > part.clientWidth
                || (part !== page && part.scrollHeight > part.clientHeight))
              .map((part) => part.id || part.tagName);
            """,
            selector);
    assertThat(clipped).isEqualTo(List.of());
  }

  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Saves a picture under {@code target/screenshots}, where those in the docs come from. */
  void screenshot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
