package io.openliberty.guides.checker.check.hooks;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.ArrayList;
import java.util.List;

/** A {@code @Schema(name)} that OpenAPI doesn't allow. */
public final class SchemaNames {

  private SchemaNames() {}

  public static List<Finding> find(RuleContext context) {
    List<Finding> findings = new ArrayList<>();
    for (Node schema : context.document().root().at("/components/schemas").children()) {
      String name = schema.key();
      if (!name.matches("[a-zA-Z0-9._-]+")) {
        boolean prose = name.contains(" ");
        findings.add(
            Kind.INVALID_SCHEMA_NAME
                .at(
                    context.origins().of(schema.pointer(), name),
                    "A schema's name may not contain %s, as %s does."
                        .formatted(
                            prose ? "spaces" : "anything but ASCII letters, digits and . _ -",
                            quote(name)),
                    prose
                        ? "If this is a sentence about the class, write description instead of name. Otherwise take the spaces out."
                        : "Rename it.")
                .suppresses(name, "#/components/schemas/" + name));
      }
    }
    return findings;
  }
}
