package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A tag need not be declared, but one that is a letter off a declared and unused one is a slip. */
public final class MisspeltTags {

  private MisspeltTags() {}

  public static List<Finding> find(RuleContext context) {
    List<String> declared =
        context.document().root().get("tags").children().stream()
            .map(tag -> tag.text("name"))
            .toList();
    List<Operation> operations = context.document().operations();
    List<Finding> findings = new ArrayList<>();
    for (Operation operation : operations) {
      for (Node tag : operation.node().get("tags").children()) {
        String name = tag.text();
        Spelling.closest(name, declared)
            // "Orders v2" is no slip for "Orders v1".
            .filter(
                meant ->
                    !declared.contains(name)
                        && (meant.equalsIgnoreCase(name)
                            || !meant.replaceAll("\\d", "").equals(name.replaceAll("\\d", ""))))
            .filter(
                meant ->
                    meant.equalsIgnoreCase(name)
                        || operations.stream().noneMatch(it -> it.node().get("tags").says(meant))
                        || isSwap(name, meant))
            .map(
                meant ->
                    Kind.MISSPELT_TAG.at(
                        context.origins().of(operation.node().get("tags").pointer(), name),
                        operation + " has the tag " + quote(name) + ", which is not declared.",
                        "Change it to " + meant))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  private static boolean isSwap(String one, String other) {
    return Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
  }
}
