package io.openliberty.guides.ownservice;

import io.openliberty.guides.testing.Program;
import java.util.Arrays;
import java.util.regex.Pattern;

/** A guide's command lines, run with the JDK and the Maven that run the tests. */
final class Commands {

  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  private Commands() {}

  /** What follows {@code mvn}, in a line without quotes. */
  static String[] goals(String line) {
    return line.strip().substring("mvn ".length()).split(" ");
  }

  static Program of(String line) {
    String[] words =
        WORD.matcher(line)
            .results()
            .map(word -> word.group().replace("\"", ""))
            .toArray(String[]::new);
    String[] arguments = Arrays.copyOfRange(words, 1, words.length);
    return switch (words[0]) {
      case "java" -> Program.java(arguments);
      case "mvn" -> Program.maven(arguments);
      default -> Program.of(words);
    };
  }
}
