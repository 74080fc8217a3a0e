package io.openliberty.guides.recipes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what can be checked in an AsciiDoc page, and rejects the forms that would escape. */
final class RecipePage {
  private static final String FENCE = "----";
  private static final Pattern ATTRIBUTE = Pattern.compile("(?m)^:([\\w-]+): (.+)$");
  private static final Pattern SOURCE = Pattern.compile("\\[source,(\\w+)]");

  /** AsciiDoc's other ways to show code: fences, styles, indentation, literal cells, includes. */
  private static final Pattern OTHER_LISTING =
      Pattern.compile(
          "(-{4,}|\\.{4,}|\\+{4,}|```|\\[(source|listing|literal|,)|\\s+\\S|include::|\\S*l\\|).*");

  private static final Pattern VALUE = Pattern.compile("`\\+(.+?)\\+`");
  private static final String VALUES = "((?:`\\+.+?\\+`(?:,?\\sand\\s|,\\s)?)+)";
  private static final Pattern TRIALS =
      Pattern.compile("`(\\w+)`\\s(?:accepts\\s" + VALUES + "\\sbut\\s)?rejects\\s" + VALUES);

  private static final Pattern RECIPE =
      Pattern.compile("(?ms)^(?:\\[#([\\w-]+)]\n)?== (.+?)$.*?(?=^(?:\\[#[\\w-]+]\n)?== |\\z)");

  private final String name;
  private final String text;

  RecipePage(String name, String source) {
    this.name = name;
    String expanded = source.replace("\r\n", "\n");
    for (MatchResult attribute : ATTRIBUTE.matcher(source).results().toList()) {
      expanded = expanded.replace("{" + attribute.group(1) + "}", attribute.group(2));
    }
    text = expanded;
  }

  /** With the values of its attributes in place. */
  String text() {
    return text;
  }

  /** Each top section is a recipe. */
  List<Recipe> recipes() {
    List<Listing> all = listings();
    return RECIPE.matcher(text).results().map(section -> recipe(section, all)).toList();
  }

  private Recipe recipe(MatchResult section, List<Listing> all) {
    long first = text.substring(0, section.start()).lines().count();
    long last = first + section.group().lines().count();
    List<Listing> own =
        all.stream().filter(listing -> listing.line() > first && listing.line() <= last).toList();
    return new Recipe(name, section.group(1), section.group(2), section.group(), own);
  }

  @Override
  public String toString() {
    return name;
  }

  /** A listing in a table goes by the table's title. */
  List<Listing> listings() {
    List<String> lines = text.lines().toList();
    List<Listing> listings = new ArrayList<>();
    String tableTitle = null;
    int at = 0;
    while (at < lines.size()) {
      String line = lines.get(at);
      Matcher source = SOURCE.matcher(line);
      if (source.matches()) {
        int end = closingFence(lines, at);
        String title = tableTitle == null ? titleAbove(lines, at) : tableTitle;
        String body = String.join("\n", lines.subList(at + 2, end));
        listings.add(new Listing(name, at + 1, source.group(1), title, body));
        at = end;
      } else if (line.equals("|===")) {
        tableTitle = tableTitle == null ? titleAbove(lines, at - 1) : null;
      } else if (OTHER_LISTING.matcher(line).matches()) {
        throw malformed(at);
      }
      at++;
    }
    return listings;
  }

  private int closingFence(List<String> lines, int start) {
    List<String> rest = lines.subList(start + 1, lines.size());
    int length = rest.indexOf(FENCE) == 0 ? rest.subList(1, rest.size()).indexOf(FENCE) : -1;
    if (length < 1) {
      throw malformed(start);
    }
    return start + 2 + length;
  }

  private static String titleAbove(List<String> lines, int index) {
    return index > 0 && lines.get(index - 1).startsWith(".")
        ? lines.get(index - 1).substring(1)
        : "";
  }

  private AssertionError malformed(int index) {
    return new AssertionError(
        "Line %d of %s: write a listing as .Title, [source,LANGUAGE] and text between %s lines"
            .formatted(index + 1, name, FENCE));
  }

  /** The sentences of the form "`Name` accepts `+A+` but rejects `+B+` and `+C+`". */
  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (MatchResult sentence : TRIALS.matcher(text).results().toList()) {
      String schema = sentence.group(1);
      if (sentence.group(2) != null) {
        values(sentence.group(2)).forEach(json -> trials.add(new Trial(schema, true, json)));
      }
      values(sentence.group(3)).forEach(json -> trials.add(new Trial(schema, false, json)));
    }
    List<String> strays = values(TRIALS.matcher(text).replaceAll(""));
    if (!strays.isEmpty()) {
      throw new AssertionError("No schema is said to accept or reject " + strays);
    }
    return trials;
  }

  private static List<String> values(String prose) {
    return VALUE.matcher(prose).results().map(value -> value.group(1)).toList();
  }
}
