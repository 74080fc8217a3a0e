package io.openliberty.guides.checker;

import io.openliberty.guides.checker.rule.Rules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A rule's wrong and right code, as a diff in {@code src/test/resources/examples}. A line such as
 * {@code @@ openapi.yaml @@} names the file of the lines below it. Without one, they are the body
 * of a resource class.
 */
record Example(String rule, String diff) {

  private static final Pattern HEADER = Pattern.compile("(?m)^@@ ([^,\n]*).* @@\n");

  static List<Example> all() {
    return Rules.all().stream().map(rule -> of(rule.name())).toList();
  }

  static Example of(String rule) {
    try {
      Path file = Path.of("src/test/resources/examples", rule + ".diff");
      return new Example(rule, Files.readString(file).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isOneResource() {
    return !HEADER.matcher(diff).find();
  }

  /** The class that holds it, if it is one resource. */
  String resource() {
    return "Example_" + rule.replace('-', '_');
  }

  void writeWrong(Sources project) {
    write(project, diff.replaceAll("(?m)^\\+.*\n", ""));
  }

  void writeRight(Sources project) {
    write(project, diff.replaceAll("(?m)^-.*\n", ""));
  }

  private void write(Sources project, String side) {
    String[] texts = HEADER.split(side.replaceAll("(?m)^[-+ ]", ""), -1);
    if (isOneResource()) {
      project.java(
          resource(),
          "@Path(\"%s\") @Produces(\"application/json\") public class %s {\n%s}"
              .formatted(rule, resource(), texts[0]));
    }
    List<String> files = HEADER.matcher(side).results().map(it -> it.group(1)).toList();
    for (int index = 0; index < files.size(); index++) {
      String text = texts[index + 1];
      switch (files.get(index)) {
        case "openapi.yaml" -> project.write(Sources.YAML, text);
        case "microprofile-config.properties" -> project.write(Sources.SETTINGS, text);
        case "server.xml" -> project.configure(text);
        default -> project.java(files.get(index).replace(".java", ""), text);
      }
    }
  }

  @Override
  public String toString() {
    return rule;
  }
}
