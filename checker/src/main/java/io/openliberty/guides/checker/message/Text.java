package io.openliberty.guides.checker.message;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.regex.Pattern;

/** Formats values for messages. */
public final class Text {
  private static final int LONGEST_EXCERPT = 100;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

  private Text() {}

  /** Shows spaces at the ends. */
  public static String quote(String text) {
    return '"' + text + '"';
  }

  /** Spells out characters that an editor hides, or that a terminal would obey. */
  public static String visible(String text) {
    return INVISIBLE
        .matcher(text)
        .replaceAll(found -> "\\\\u%04X".formatted(found.group().codePointAt(0)));
  }

  public static String excerpt(Object value) {
    String text = value.toString();
    return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + "...";
  }

  public static String firstFew(Collection<?> items) {
    String first = items.stream().limit(3).map(Object::toString).collect(joining(", "));
    return items.size() <= 3 ? first : first + " and " + (items.size() - 3) + " more";
  }

  public static int lineAt(CharSequence text, int offset) {
    return (int) (text.subSequence(0, offset) + ".").lines().count();
  }
}
