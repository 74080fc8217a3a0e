package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Direction;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.message.Spelling;
import java.util.Optional;

@RuleInfo(
    name = "naming-strategy",
    level = Level.MISTAKE,
    otherLevelIf = "only JSON-B has one, and no real response confirms it",
    summary = "Only JSON-B, or only the document, has a naming strategy.",
    explanation = "Each has its own setting.",
    recipe = "recipes/json.adoc#naming-strategy")
final class NamingStrategy extends JsonRule {

  private static final String SETTING = "mp.openapi.extensions.smallrye.property-naming-strategy";

  @Override
  void check() {

    boolean inDocumentOnly =
        settings.known(SETTING).isPresent() && binding.namingConfigurer().isEmpty();
    if (!binding.isJsonb() || (binding.strategy().isEmpty() && !inDocumentOnly)) {
      return;
    }
    for (Bodies.Model model : bodies.models()) {
      Direction direction = model.value().direction();
      for (Property property : model.properties()) {
        String name = binding.name(property, direction);
        Optional<Node> documented =
            model.documented().values().stream()
                .filter(it -> Spelling.lettersOf(it.key()).equals(Spelling.lettersOf(name)))
                .findFirst();
        boolean byStrategy = property.isIn(direction) && !property.isRenamed();
        if (byStrategy && documented.isPresent() && !model.documented().containsKey(name)) {
          report(name, documented.get()).suppresses(Topics.PROPERTY_NAMES);
          return;
        }
      }
    }
  }

  private FindingDraft report(String name, Node documented) {
    String cause =
        "The JSON has %s where the document has %s, and so on for every such name."
            .formatted(quote(name), quote(documented.key()));
    Optional<ClassFile> configurer = binding.namingConfigurer();
    if (configurer.isEmpty()) {
      return predict(documented, settings.known(SETTING).orElseThrow().place())
          .cause("%s This setting renames the document alone.", cause)
          .fix("Delete the setting.")
          .orChangeService("Give JSON-B the same strategy in a ContextResolver<Jsonb>.");
    }
    return predict(documented, configurer.get().info())
        .cause("%s The document doesn't know of JSON-B's naming strategy.", cause)
        .fix(
            "Set %s=%s in microprofile-config.properties.",
            SETTING, binding.strategy().orElseThrow());
  }
}
