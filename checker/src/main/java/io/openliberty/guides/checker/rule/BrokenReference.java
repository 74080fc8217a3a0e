package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.message.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

@RuleInfo(
    name = "broken-reference",
    level = Level.MISTAKE,
    summary = "A $ref points to nothing.",
    explanation = "Swagger UI and code generators cannot resolve it.",
    recipe = "recipes/schemas.adoc#ref")
final class BrokenReference extends Rule {

  @Override
  void check() {
    Set<String> seen = new HashSet<>();
    for (Node holder : document.objects()) {
      String reference = holder.text("$ref");
      if (reference.startsWith("#/")
          && !document.target(reference).exists()
          && seen.add(reference)) {
        int slash = reference.lastIndexOf('/');
        String name = reference.substring(slash + 1);
        List<String> known = document.target(reference.substring(0, slash)).keys();
        String where =
            known.isEmpty() ? " under components." : ", or refer to one of " + Text.firstFew(known);
        report(origin(holder.get("$ref"), reference, name))
            .cause("The reference %s points to nothing.", quote(reference))
            .fix(Spelling.suggest(name, known, "Define " + name + where))
            .about(reference)
            .suppresses(reference);
      }
    }
  }
}
