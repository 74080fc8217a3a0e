package io.openliberty.guides.checker.check.hooks;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.finding.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@code $ref} to something that isn't there, or to a file that Liberty doesn't serve. */
public final class BrokenReferences {

  private BrokenReferences() {}

  public static List<Finding> find(RuleContext context) {
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (Node holder : context.document().objects()) {
      String reference = holder.text("$ref");
      // A whole URL, or a path from the root, may well be served by something.
      if (reference.isEmpty()
          || reference.matches("(\\w+:|/).*")
          || findings.containsKey(reference)) {
        continue;
      }
      // Liberty takes a bare file name for the name of a component.
      String written =
          context
              .staticFile()
              .map(file -> file.root().at(holder.pointer()).text("$ref"))
              .filter(it -> !it.isEmpty())
              .orElse(reference);
      if (written.matches("(?i)[^#]+\\.(ya?ml|json)(#.*)?")
          && !(reference.startsWith("#") && context.document().target(reference).exists())) {
        findings.put(reference, secondFile(context, holder, written).suppresses(reference));
      } else if (reference.startsWith("#/") && !context.document().target(reference).exists()) {
        findings.put(reference, dangling(context, holder, reference).suppresses(reference));
      }
    }
    return List.copyOf(findings.values());
  }

  private static Finding secondFile(RuleContext context, Node holder, String reference) {
    return Kind.SECOND_FILE.at(
        context.origins().of(holder.get("$ref").pointer(), reference),
        "The $ref to %s cannot be resolved, as Liberty reads and serves no second file."
            .formatted(reference),
        "Move what it names under components in the main file and refer to it by #/components/..., or bundle the files in the build.");
  }

  private static Finding dangling(RuleContext context, Node holder, String reference) {
    int slash = reference.lastIndexOf('/');
    String name = reference.substring(slash + 1);
    List<String> known = context.document().target(reference.substring(0, slash)).keys();
    String otherwise =
        "Define "
            + name
            + (known.isEmpty()
                ? " under components."
                : ", or refer to one of " + Text.firstFew(known));
    return Kind.BROKEN_REFERENCE.at(
        context.origins().of(holder.get("$ref").pointer(), reference, name),
        "The reference " + quote(reference) + " points to nothing.",
        Spelling.suggest(name, known, otherwise));
  }
}
