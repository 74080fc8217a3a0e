package io.openliberty.guides.checker.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a misspelt one stands for. */
public final class Spelling {

  private static final int LONGEST_TYPO = 3;

  private Spelling() {}

  /** Empty unless a choice is close enough for the typed text to be a typo. */
  public static Optional<String> closest(String typed, Collection<String> choices) {
    return choices.stream()
        .filter(choice -> distance(typed, choice) <= Math.min(LONGEST_TYPO, choice.length() / 3))
        .min(Comparator.comparingInt(choice -> distance(typed, choice)));
  }

  public static String suggest(String typed, Collection<String> choices, String otherwise) {
    return closest(typed, choices).map(choice -> "Change it to " + choice).orElse(otherwise);
  }

  public static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
  }

  /** Whether a documented name is another spelling of a JSON name, as isOpen is of open. */
  public static boolean isVariant(String documented, String inJson) {
    return lettersOf(documented).matches("(is)?" + lettersOf(inJson));
  }

  /** What is left of a name whatever the naming strategy. */
  public static String lettersOf(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }
}
