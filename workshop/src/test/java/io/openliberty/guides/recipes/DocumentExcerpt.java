package io.openliberty.guides.recipes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.util.Map;

/**
 * Compares a YAML listing with the place that its title names, such as "Samples: components ›
 * schemas".
 *
 * <p>Whatever the listing shows must be complete, unless it says {@code # ...}. That way it can
 * also show that something is absent.
 */
final class DocumentExcerpt {
  private static final String GAP = "...";

  private DocumentExcerpt() {}

  static void check(Listing listing, JsonNode document) throws IOException {
    JsonNode shown = parse(listing.text());
    if (shown.isEmpty()) {
      throw new AssertionError(listing + " shows nothing");
    }
    // The listing picks from the keys at its place, so its top level is never complete.
    ((ObjectNode) shown).put(GAP, true);
    JsonNode served = place(listing, document).deepCopy();
    dropGaps(shown, served);
    String difference = Trees.difference("page", shown, "served", served);
    if (!difference.isEmpty()) {
      throw new AssertionError("%s is not what is served:%n%s".formatted(listing, difference));
    }
  }

  /** Turns each gap into a key, since the parser would drop it as a comment. */
  private static JsonNode parse(String yaml) {
    String key = "'" + GAP + "': true";
    return Trees.yaml(
        yaml.replaceAll("(?m): # \\.\\.\\.$", ": {" + key + "}")
            .replaceAll("(?m)^( +)# \\.\\.\\.$", "$1" + key));
  }

  private static JsonNode place(Listing listing, JsonNode document) {
    // A table's title names the file first. AsciiDoc needs a backslash before a brace.
    String[] steps = listing.title().replaceFirst(".* → ", "").replace("\\", "").split(": | › ");
    JsonNode node = document;
    for (int step = 1; step < steps.length; step++) {
      node = node.path(steps[step]);
    }
    if (!node.isObject()) {
      throw new AssertionError(listing + " names a place that is not served: " + listing.title());
    }
    return node;
  }

  /** Removes each gap from the listing, and what it stands for from the served tree. */
  private static void dropGaps(JsonNode shown, JsonNode served) {
    if (shown instanceof ObjectNode excerpt && served instanceof ObjectNode whole) {
      if (excerpt.remove(GAP) != null) {
        whole.retain(excerpt.propertyStream().map(Map.Entry::getKey).toList());
      }
      excerpt.forEachEntry((name, value) -> dropGaps(value, whole.path(name)));
    }
  }
}
