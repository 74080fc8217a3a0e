package io.openliberty.guides.checker.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The hashes by which GitHub recognizes an alert whose line has moved. Its upload action computes
 * them too, and warns of any that differ, so the numbers here are not ours to choose.
 */
final class LineHashes {

  private static final int LENGTH = 100;
  private static final int FACTOR = 37;

  private final List<String> lines;
  private final List<Long> hashes = new ArrayList<>();

  /** Each hash covers the characters from the start of its line on, without spaces and tabs. */
  LineHashes(String text) {
    lines = List.of(text.split("\r\n|\r|\n", -1));
    String compact = String.join("\n", lines).replaceAll("[ \t]", "");
    String padded = compact + Character.MAX_VALUE + "\0".repeat(LENGTH);
    for (int start = 0; start <= compact.length(); start++) {
      if (start == 0 || compact.charAt(start - 1) == '\n') {
        LongStream characters = padded.substring(start, start + LENGTH).chars().asLongStream();
        hashes.add(characters.reduce(0, (hash, next) -> hash * FACTOR + next));
      }
    }
  }

  String line(int number) {
    return lines.get(Math.min(number, lines.size()) - 1);
  }

  /** Lines that hash alike are told apart by counting them. */
  String of(int number) {
    List<Long> soFar = hashes.subList(0, Math.min(number, hashes.size()));
    Long hash = soFar.get(soFar.size() - 1);
    return Long.toHexString(hash) + ":" + Collections.frequency(soFar, hash);
  }
}
