package io.openliberty.guides.recipes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One question of a page, and the text and listings below it. */
record Recipe(String page, String anchor, String question, String text, List<Listing> listings) {
  static final Path FOLDER = Path.of("../docs/recipes");

  static List<RecipePage> pages() throws IOException {
    List<RecipePage> pages = new ArrayList<>();
    for (Path file : SampleProject.filesIn(FOLDER)) {
      pages.add(new RecipePage(file.getFileName().toString(), Files.readString(file)));
    }
    return pages;
  }

  static List<Recipe> all() throws IOException {
    return pages().stream().flatMap(page -> page.recipes().stream()).toList();
  }

  static Recipe named(String link) throws IOException {
    return all().stream().filter(recipe -> recipe.toString().equals(link)).findAny().orElseThrow();
  }

  List<String> commands() {
    return listings.stream()
        .filter(listing -> listing.language().equals("shell"))
        .map(Listing::text)
        .toList();
  }

  /** What a link to it names, such as {@code json.adoc#dates}. */
  @Override
  public String toString() {
    return page + "#" + anchor;
  }
}
