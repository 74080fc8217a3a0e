package io.openliberty.guides.recipes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares a listing with the file that its title links to. White space is free to differ. */
final class SourceExcerpt {
  private static final Pattern LINK = Pattern.compile("link:([^\\[]+)\\[");
  private static final String GAP = "(?m)^\\s*// \\.\\.\\.$";

  private SourceExcerpt() {}

  static void check(Listing listing, Path pageFolder) throws IOException {
    Matcher link = LINK.matcher(listing.title());
    if (!link.find()) {
      throw new AssertionError(listing + " needs a title that links to its file");
    }
    Path file = pageFolder.resolve(link.group(1)).normalize();
    String source = squeeze(Files.readString(file));
    int from = 0;
    for (String piece : listing.text().split(GAP)) {
      int found = source.indexOf(squeeze(piece), from);
      if (found < 0) {
        throw new AssertionError("%s is not in %s:%n%s".formatted(listing, file, piece));
      }
      from = found + squeeze(piece).length();
    }
    if (from == 0) {
      throw new AssertionError(listing + " quotes nothing");
    }
  }

  private static String squeeze(String text) {
    return text.replaceAll("\\s+", "");
  }
}
