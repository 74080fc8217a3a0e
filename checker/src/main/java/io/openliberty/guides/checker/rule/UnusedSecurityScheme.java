package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.document.Node;
import java.util.List;

@RuleInfo(
    name = "unused-security-scheme",
    level = Level.HINT,
    summary = "No operation requires any of the security schemes.",
    explanation = "Swagger UI then sends no credentials.",
    recipe = "recipes/security.adoc#schemes")
final class UnusedSecurityScheme extends Rule {

  @Override
  void check() {
    List<Node> schemes = document.root().at("/components/securitySchemes").children();
    if (!schemes.isEmpty()
        && document.objects().stream().allMatch(it -> it.get("security").children().isEmpty())) {
      String name = schemes.get(0).key();
      report(origin(schemes.get(0), name))
          .cause(
              "No operation requires the security scheme %s, so the document says that all are open, and Swagger UI sends no credentials.",
              quote(name))
          .fix(
              "Put @SecurityRequirement(name = %s) on the resources or methods that need it, or delete the scheme.",
              quote(name))
          .suppresses(Topics.SECURITY);
    }
  }
}
