package io.openliberty.guides.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The source blocks of a page. An attribute says how each is tested:
 *
 * <ul>
 *   <li>{@code step=N}: the whole file that its title names, as step N leaves it
 *   <li>{@code change=N}: the {@link Diff} that step N makes to that file
 *   <li>{@code shows=N}: part of {@code /openapi} after step N
 *   <li>{@code report=N}: part of what the tests print after step N
 *   <li>{@code try=NAME}: an experiment that has a test of its own
 *   <li>{@code solution=N}, {@code result=N}: exercise N's answer, and what it does to the document
 * </ul>
 */
public record Guide(List<Block> blocks) {

  public record Block(String title, String language, String mark, String text) {}

  static final int LAST_STEP = 5;

  private static final Pattern BLOCK =
      Pattern.compile("(?m)^(?:\\.(\\S+)\n)?\\[source,(\\w+),?(.*)]\n----\n((?s:.*?))^----$");

  public static Guide read(String page) {
    return read(Path.of("../docs", page));
  }

  public static Guide read(Path page) {
    try {
      return new Guide(
          BLOCK
              .matcher(Files.readString(page))
              .results()
              .map(
                  found ->
                      new Block(found.group(1), found.group(2), found.group(3), found.group(4)))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Map<String, String> listings(int step) {
    return files("step=" + step);
  }

  /** File names, with their contents. */
  public Map<String, String> files(String mark) {
    Map<String, String> files = new TreeMap<>();
    marked(mark).forEach(block -> files.put(block.title(), block.text()));
    return files;
  }

  /** {@code start/} with the listings up to this step laid over it. */
  Map<String, String> sourcesAfter(int step) {
    Map<String, String> sources = Folder.START.sources();
    for (int done = 1; done <= step; done++) {
      sources.putAll(listings(done));
    }
    return sources;
  }

  public String only(String mark) {
    List<Block> found = marked(mark);
    if (found.size() != 1) {
      throw new AssertionError("Expected one block marked " + mark + ", not " + found.size());
    }
    return found.get(0).text();
  }

  public List<Block> marked(String mark) {
    return blocks.stream().filter(block -> block.mark().equals(mark)).toList();
  }
}
