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
        report(origin(schema, name))
            .cause(
                "The schema's name %s may have only ASCII letters, digits and . _ -", quote(name))
            .fix("Rename it. If this is a sentence about the class, make it the description.")
            .suppresses(name, "#/components/schemas/" + name);
      }
    }
  }
}
