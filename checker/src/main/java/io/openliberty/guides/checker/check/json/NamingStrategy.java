package io.openliberty.guides.checker.check.json;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.project.Setting;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** JSON-B and the document each have a naming strategy, and neither knows of the other's. */
public final class NamingStrategy {

  private static final String SETTING = "mp.openapi.extensions.smallrye.property-naming-strategy";

  private NamingStrategy() {}

  public static List<Finding> find(RuleContext context) {
    JsonBinding binding = context.binding();
    Optional<Setting> setting = context.settings().known(SETTING);
    if (binding.strategy().isEmpty()
        && (setting.isEmpty() || binding.namingConfigurer().isPresent())) {
      return List.of();
    }
    for (Bodies.Model model : context.bodies().models()) {
      for (Property member : model.members()) {
        String inJson = binding.name(member);
        Optional<String> documented =
            model.properties().keySet().stream()
                .filter(name -> Spelling.lettersOf(name).equals(Spelling.lettersOf(member.name())))
                .findFirst();
        boolean byStrategy =
            member.schemaName().or(member::jacksonName).or(member::jsonbName).isEmpty();
        if (binding.isJsonb()
            && byStrategy
            && member.sent()
            && documented.isPresent()
            && !model.properties().containsKey(inJson)) {
          String cause =
              "The JSON has %s where the document has %s, and so on for every such name."
                  .formatted(quote(inJson), quote(documented.get()));
          return Predictions.weigh(
                  context,
                  Objects.requireNonNull(model.properties().get(documented.get())),
                  explain(context, cause, setting).suppresses(Topics.NAMES))
              .stream()
              .toList();
        }
      }
    }
    return List.of();
  }

  private static Finding explain(RuleContext context, String cause, Optional<Setting> setting) {
    Optional<ClassFile> namingConfigurer = context.binding().namingConfigurer();
    if (namingConfigurer.isEmpty()) {
      return Kind.NAMING_STRATEGY.at(
          setting.orElseThrow().place(),
          cause + " This setting renames the document alone.",
          "Give JSON-B the same strategy in a ContextResolver<Jsonb>, or delete the setting.");
    }
    return Kind.NAMING_STRATEGY.at(
        context.code().place(namingConfigurer.get().info()),
        cause + " The document doesn't know of JSON-B's naming strategy.",
        "Set %s=%s in microprofile-config.properties."
            .formatted(SETTING, context.binding().strategy().orElseThrow()));
  }
}
