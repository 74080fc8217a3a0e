package io.openliberty.guides.inventory.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.util.List;

/** The page's own parser, called in the browser. */
final class PasteReader implements AutoCloseable {
  /** What the parser made of a text. Each part left out is "LINE: TEXT (REASON)". */
  record Reading(List<String> hosts, List<String> leftOut, boolean plain, String all) {}

  private final Browser browser = new Browser();
  private final PageFiles page = new PageFiles();

  PasteReader() throws IOException {
    browser.driver.get(page.url());
  }

  Reading read(String text) {
    return readAll(List.of(text)).get(0);
  }

  List<Reading> readAll(List<String> texts) {
    JsonNode readings =
        Trees.of(
            browser.driver.executeScript(
                """
                return import(new URL('js/paste/paste.js', location))
                  .then(({ readPaste }) => arguments[0].map((text) => readPaste(text)))
                  .then((readings) => JSON.parse(JSON.stringify(readings)));
                """,
                texts));
    return readings.valueStream().map(PasteReader::reading).toList();
  }

  private static Reading reading(JsonNode json) {
    return new Reading(
        json.get("hosts").valueStream().map(JsonNode::asText).toList(),
        json.get("leftOut").valueStream().map(PasteReader::describe).toList(),
        json.get("plain").asBoolean(),
        json.toString());
  }

  private static String describe(JsonNode part) {
    return "%s: %s (%s)"
        .formatted(part.get("line"), part.get("text").asText(), part.get("reason").asText());
  }

  @Override
  public void close() {
    browser.close();
    page.close();
  }
}
