package io.openliberty.guides.course;

import static java.util.stream.Collectors.joining;

/** A change as a guide shows it: lines marked +, - or with a space, and {@code @@} at each gap. */
public final class Diff {

  private Diff() {}

  /** Makes the change by hand, so to speak. Fails unless each part has exactly one place to go. */
  public static String apply(String diff, String text) {
    String result = "\n" + text;
    for (String part : diff.split("(?m)^@@.*\n")) {
      String before = side(part, "+");
      int at = result.indexOf(before);
      if (at < 0 || at != result.lastIndexOf(before)) {
        throw new AssertionError("Expected these lines once:" + before + "in:" + result);
      }
      result = result.replace(before, side(part, "-"));
    }
    return result.substring(1);
  }

  private static String side(String part, String without) {
    return part.lines()
        .filter(line -> !line.startsWith(without))
        .map(line -> line.isEmpty() ? line : line.substring(1))
        .collect(joining("\n", "\n", "\n"));
  }
}
