package io.openliberty.guides.checker.check.json;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.check.Subjects;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.Member;
import io.openliberty.guides.checker.facts.Bodies;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Words;
import io.openliberty.guides.checker.project.Setting;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** JSON-B and the document each have a naming strategy, and neither knows of the other's. */
public final class NamingStrategy {

  private static final String SETTING = "mp.openapi.extensions.smallrye.property-naming-strategy";

  private NamingStrategy() {}

  public static List<Finding> find(Facts facts) {
    JsonBinding binding = facts.binding();
    Optional<Setting> setting = facts.settings().known(SETTING);
    if (binding.strategy().isEmpty() && (setting.isEmpty() || binding.namer().isPresent())) {
      return List.of();
    }
    for (Bodies.Model model : facts.bodies().models()) {
      for (Member member : model.members()) {
        String inJson = binding.name(member);
        Optional<String> documented =
            model.properties().keySet().stream()
                .filter(name -> Words.letters(name).equals(Words.letters(member.name())))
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
                  facts,
                  Objects.requireNonNull(model.properties().get(documented.get())),
                  explain(facts, cause, setting).shows(Subjects.NAMES))
              .stream()
              .toList();
        }
      }
    }
    return List.of();
  }

  private static Finding explain(Facts facts, String cause, Optional<Setting> setting) {
    Optional<ClassFile> namer = facts.binding().namer();
    if (namer.isEmpty()) {
      return Kind.NAMING_STRATEGY.at(
          setting.orElseThrow().place(),
          cause + " This setting renames the document alone.",
          "Give JSON-B the same strategy in a ContextResolver<Jsonb>, or delete the setting.");
    }
    return Kind.NAMING_STRATEGY.at(
        facts.code().place(namer.get().info()),
        cause + " The document doesn't know of JSON-B's naming strategy.",
        "Set %s=%s in microprofile-config.properties."
            .formatted(SETTING, facts.binding().strategy().orElseThrow()));
  }
}
