package io.openliberty.guides.checker.check.untrue;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;

/** Security schemes in a document in which nothing requires one. */
public final class UnusedSecurity {

  private UnusedSecurity() {}

  public static List<Finding> find(RuleContext context) {
    List<Node> schemes = context.document().root().at("/components/securitySchemes").children();
    if (schemes.isEmpty()
        || context.document().objects().stream()
            .anyMatch(it -> !it.get("security").children().isEmpty())) {
      return List.of();
    }
    Node scheme = schemes.get(0);
    return List.of(
        Kind.UNUSED_SECURITY_SCHEME
            .at(
                context.origins().of(scheme.pointer(), scheme.key()),
                "No operation requires the security scheme %s, so the document says that all are open, and Swagger UI sends no credentials."
                    .formatted(quote(scheme.key())),
                "Put @SecurityRequirement(name = %s) on the resources or methods that need it, or delete the scheme."
                    .formatted(quote(scheme.key())))
            .suppresses(Topics.SECURITY));
  }
}
