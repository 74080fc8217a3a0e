package io.openliberty.guides.checker.finding;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps to talk about what someone typed. */
public final class Words {
  private static final int LONGEST_TYPO = 3;
  private static final int LONGEST_EXCERPT = 100;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

  private Words() {}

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

  /** Names the first few. */
  public static String some(Collection<?> items) {
    String first = items.stream().limit(3).map(Object::toString).collect(joining(", "));
    return items.size() <= 3 ? first : first + " and " + (items.size() - 3) + " more";
  }

  /** The choice that the typed text is a slip of the finger for. */
  public static Optional<String> meant(String typed, Collection<String> choices) {
    return choices.stream()
        .filter(choice -> distance(typed, choice) <= Math.min(LONGEST_TYPO, choice.length() / 3))
        .min(Comparator.comparingInt(choice -> distance(typed, choice)));
  }

  public static String suggest(String typed, Collection<String> choices, String otherwise) {
    return meant(typed, choices).map(choice -> "Change it to " + choice).orElse(otherwise);
  }

  public static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
  }

  /** What is left of a name whatever the naming strategy. */
  public static String letters(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  public static int lineAt(CharSequence text, int offset) {
    return (int) (text.subSequence(0, offset) + ".").lines().count();
  }
}
