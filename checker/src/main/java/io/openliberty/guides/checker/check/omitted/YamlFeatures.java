package io.openliberty.guides.checker.check.omitted;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.StaticFile;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.List;

/** YAML that other tools read as it is meant, and Liberty doesn't. */
public final class YamlFeatures {

  private YamlFeatures() {}

  public static List<Finding> find(RuleContext context) {
    return context
        .staticFile()
        .filter(any -> context.hasOwnDocument())
        .map(file -> check(file, context.document()))
        .orElse(List.of());
  }

  public static List<Finding> check(StaticFile file, Document document) {
    List<Finding> findings = new ArrayList<>();
    for (String pointer : file.aliases()) {
      String name = file.written().getOrDefault(pointer, "");
      Node served = document.root().at(pointer);
      String holder = pointer.replaceFirst("/[^/]*$", "");
      // Something else may have supplied the value, which the alias then cannot spoil.
      if (!served.exists()
          || served.text().equals(name)
          || served.json().isEmpty() && served.json().isContainer()) {
        String effect =
            served.text().equals(name) && !served.key().equals("<<")
                ? "serves the word " + quote(name)
                : "leaves out what it stands for";
        findings.add(
            Kind.YAML_FEATURE
                .at(
                    file.place(pointer),
                    "Liberty does not expand the alias *%s, and %s.".formatted(name, effect),
                    "Write it out. To share a schema, parameter or response, put it under components and use $ref.")
                .mistakeIf(served.text().equals(name) && !served.key().equals("<<"))
                .suppresses(pointer, holder, holder.replaceFirst("/\\d\\d?$", "")));
      }
    }
    file.written()
        .forEach(
            (pointer, written) -> {
              Node served = document.root().at(pointer);
              if (isMisread(written, served)) {
                findings.add(
                    Kind.YAML_FEATURE
                        .at(
                            file.place(pointer),
                            "Liberty does not take %s for text, and serves %s."
                                .formatted(written, served.text()),
                            "Put quotes around it.")
                        .mistakeIf(true)
                        .see("")
                        .suppresses(pointer, pointer.replaceFirst("/[^/]*(/\\d+)?$", "")));
              }
            });
    return findings;
  }

  /** A country code NO becomes false, and a version 1.10 becomes 1.1. */
  private static boolean isMisread(String written, Node served) {
    boolean text = served.json().isString() || served.pointer().matches(".*/enum/\\d+");
    return text
        && (written.matches("(?i)yes|no|on|off") && served.text().matches("true|false")
            || served.json().isString()
                && written.matches("\\d+\\.\\d*[1-9]0+")
                && served.text().equals(written.replaceFirst("0+$", "")));
  }
}
