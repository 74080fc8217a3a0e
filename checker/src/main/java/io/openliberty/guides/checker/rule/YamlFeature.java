package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import java.util.List;
import java.util.stream.Stream;

@RuleInfo(
    name = "yaml-feature",
    level = Level.HINT,
    otherLevelIf = "Liberty serves a different value",
    summary = "The static file has a YAML alias, a merge key, or an unquoted no or 1.10.",
    explanation = "Liberty misreads these.",
    recipe = "recipes/static-file.adoc#reuse")
final class YamlFeature extends Rule {

  @Override
  void check() {
    staticFile.ifPresent(file -> check(file, document.root()));
  }

  void check(StaticFile file, Node served) {
    file.aliases().forEach(pointer -> checkAlias(file, served.at(pointer)));
    file.written().forEach((pointer, written) -> checkValue(file, written, served.at(pointer)));
  }

  private void checkAlias(StaticFile file, Node served) {
    String name = file.written().getOrDefault(served.pointer(), "");
    boolean literal = served.text().equals(name);
    // Something else may have supplied the value, which the alias then cannot spoil.
    if (literal || !served.exists() || (served.json().isEmpty() && served.json().isContainer())) {
      boolean wrongValue = literal && !served.key().equals("<<");
      String holder = served.pointer().replaceFirst("/[^/]*$", "");
      report(file.place(served.pointer()))
          .cause(
              "Liberty does not expand the alias *%s, and %s.",
              name, wrongValue ? "serves the word " + quote(name) : "leaves out what it stands for")
          .fix(
              "Write it out. To share a schema, parameter or response, put it under components and use $ref.")
          .asMistake()
          .hintIf(!wrongValue)
          .suppresses(topics(served.pointer(), holder, holder.replaceFirst("/\\d\\d?$", "")));
    }
  }

  /** A country code NO becomes false, and a version 1.10 becomes 1.1. */
  private void checkValue(StaticFile file, String written, Node served) {
    boolean text = served.json().isString();
    boolean asBoolean =
        written.matches("(?i)yes|no|on|off")
            && served.text().matches("true|false")
            && (text || served.pointer().matches(".*/enum/\\d+"));
    boolean asNumber =
        text
            && written.matches("\\d+\\.\\d*[1-9]0+")
            && served.text().equals(written.replaceFirst("0+$", ""));
    if (asBoolean || asNumber) {
      report(file.place(served.pointer()))
          .cause("Liberty does not take %s for text, and serves %s.", written, served.text())
          .fix("Put quotes around it.")
          .asMistake()
          .recipe("")
          .suppresses(
              topics(served.pointer(), served.pointer().replaceFirst("/[^/]*(/\\d+)?$", "")));
    }
  }

  private static List<String> topics(String... pointers) {
    return Stream.of(pointers).flatMap(it -> Stream.of(it, Topics.yaml(it))).toList();
  }
}
