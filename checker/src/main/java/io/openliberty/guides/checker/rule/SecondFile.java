package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.document.Node;
import java.util.HashSet;
import java.util.Set;

@RuleInfo(
    name = "second-file",
    level = Level.MISTAKE,
    summary = "A $ref points into another file.",
    explanation = "Liberty reads and serves only one static file.",
    recipe = "recipes/static-file.adoc#splitting")
final class SecondFile extends Rule {

  @Override
  void check() {
    Set<String> seen = new HashSet<>();
    for (Node holder : document.objects()) {
      String reference = holder.text("$ref");
      // A whole URL, or a path from the root, may well be served by something.
      if (reference.matches("|(\\w+:|/).*")
          || (reference.startsWith("#") && document.target(reference).exists())) {
        continue;
      }
      // Liberty takes a bare file name for the name of a component.
      String written =
          staticFile
              .map(file -> file.root().at(holder.pointer()).text("$ref"))
              .filter(it -> !it.isEmpty())
              .orElse(reference);
      if (written.matches("(?i)[^#]+\\.(ya?ml|json)(#.*)?") && seen.add(reference)) {
        report(origin(holder.get("$ref"), written))
            .cause(
                "The $ref to %s cannot be resolved, as Liberty reads and serves no second file.",
                written)
            .fix(
                "Move what it names under components in the main file and refer to it by #/components/..., or bundle the files in the build.")
            .suppresses(reference);
      }
    }
  }
}
