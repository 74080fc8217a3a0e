package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.document.Node;

@RuleInfo(
    name = "invalid-schema-name",
    level = Level.MISTAKE,
    summary = "A schema's name has spaces or other forbidden characters.",
    explanation = "Often a description was written as the name.",
    recipe = "recipes/schemas.adoc#schema-names")
final class InvalidSchemaName extends Rule {

  @Override
  void check() {
    for (Node schema : document.root().at("/components/schemas").children()) {
      String name = schema.key();
      if (!name.matches("[a-zA-Z0-9._-]+")) {
        boolean prose = name.contains(" ");
        String forbidden = prose ? "spaces" : "anything but ASCII letters, digits and . _ -";
        report(origin(schema, name))
            .cause("A schema's name may not contain %s, as %s does.", forbidden, quote(name))
            .fix(
                prose
                    ? "If this is a sentence about the class, write description instead of name. Otherwise take the spaces out."
                    : "Rename it.")
            .suppresses(name, "#/components/schemas/" + name);
      }
    }
  }
}
