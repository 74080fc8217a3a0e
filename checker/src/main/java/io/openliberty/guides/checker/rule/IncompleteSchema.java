package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.analysis.BodyValue.Position;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.Constraint;
import io.openliberty.guides.checker.code.Direction;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.ClassType;
import org.jboss.jandex.Type;

@RuleInfo(
    name = "incomplete-schema",
    level = Level.HINT,
    summary = "A class has a subtype or an enforced constraint that its schema lacks.",
    explanation = "A request can then match the document and still be rejected.")
final class IncompleteSchema extends JsonRule {

  private static final String TYPE_INFO = "json.bind.annotation.JsonbTypeInfo";

  /** Each JSON type's constraints, by the name that they have in a schema and in {@code Schema}. */
  private static final Map<String, List<String>> KEYWORDS =
      Map.of(
          "string", List.of("minLength", "maxLength", "pattern"),
          "array", List.of("minItems", "maxItems"),
          "object", List.of("minProperties", "maxProperties"),
          "integer", List.of("minimum", "maximum"),
          "number", List.of("minimum", "maximum"));

  @Override
  void check() {
    for (Bodies.Model model : bodies.models()) {
      if (binding.usesDefaultsFor(model.type())
          && hasDefaultJson(model.value())
          && isGenerated(model)) {
        checkSubtypes(model);
      }
    }
    boolean leftOutOnPurpose =
        settings.known(OASConfig.SCAN_BEANVALIDATION).filter(it -> !it.isTrue()).isPresent();
    if (context.validatesBeans() && !leftOutOnPurpose) {
      bodies.values().forEach(this::checkConstraints);
    }
  }

  private void checkSubtypes(Bodies.Model model) {
    List<Node> choices = document.choices(model.value().schema());
    // A mapping, or a choice that is written in place, may describe any subtype.
    boolean mappedOnly =
        choices.isEmpty() && document.keyword(model.schema(), "discriminator").has("mapping");
    if (mappedOnly || !choices.stream().map(document::follow).allMatch(Document::isComponent)) {
      return;
    }
    List<ClassInfo> documented =
        choices.stream().flatMap(it -> bodies.classesOf(document.follow(it)).stream()).toList();
    List<String> missing =
        subtypes(model).stream()
            .filter(it -> Collections.disjoint(code.hierarchy(it), documented))
            .map(Code::simpleName)
            .toList();
    if (!missing.isEmpty()) {
      String key = binding.typeKey(model.type());
      String apart = key.isEmpty() ? "" : ", which JSON-B tells apart by " + quote(key);
      String discriminator = key.isEmpty() ? "" : ", discriminatorProperty = " + quote(key);
      report(model.type())
          .cause("The schema of %s lacks its subtypes %s%s.", model.type(), missing, apart)
          .fix(
              "List every subtype in @Schema(oneOf = {...}%s) on %s. If it has several, give each @Schema(requiredProperties = ...), so that no JSON fits two.",
              discriminator, model.type())
          .recipe("recipes/schemas.adoc#one-of")
          .suppresses(Topics.json(model.schema()));
    }
  }

  /** Those that JSON-B is told of, or else those whose properties an abstract type would hide. */
  private List<ClassInfo> subtypes(Bodies.Model model) {
    Optional<AnnotationInstance> typeInfo = Annotations.find(model.type(), TYPE_INFO);
    if (typeInfo.isPresent()) {
      return Annotations.nested(typeInfo.get()).stream()
          .flatMap(it -> code.own(it.value("type").asClass()).stream())
          .filter(it -> !it.equals(model.type()))
          .toList();
    }
    if (Code.isConcrete(model.type()) || !model.value().isSent()) {
      return List.of();
    }
    return code.implementations(model.type().name().toString()).stream()
        .filter(it -> !it.isEnum() && it.simpleName() != null && sendsMore(it, model))
        .toList();
  }

  private boolean sendsMore(ClassInfo subtype, Bodies.Model model) {
    return Property.of(code, ClassType.create(subtype.name())).stream()
        .filter(it -> it.isIn(Direction.RESPONSE))
        .anyMatch(it -> !model.documented().containsKey(binding.name(it, Direction.RESPONSE)));
  }

  private void checkConstraints(BodyValue value) {
    List<Constraint> enforced = context.validation().enforced(value);
    if (enforced.isEmpty() || bodies.foreignRoot(value).isPresent()) {
      return;
    }
    Set<String> documented = context.validation().keywords(value);
    List<String> possible = new ArrayList<>();
    // A list of values, or a choice of schemas, may be as strict as any bound.
    if (Stream.of("enum", "const", "oneOf", "readOnly").noneMatch(documented::contains)) {
      for (String type : document.types(value.schema())) {
        possible.addAll(KEYWORDS.getOrDefault(type, List.of()));
      }
    }
    if (value.position() == Position.PROPERTY
        && value.type().kind() != Type.Kind.PRIMITIVE
        && !documented.contains("default")) {
      possible.add(Constraint.REQUIRED);
    }
    for (Constraint constraint : enforced) {
      Optional<String> keyword =
          possible.stream().filter(it -> it.matches(constraint.keywords())).findFirst();
      if (keyword.isPresent() && !constraint.isAmong(documented)) {
        reportConstraint(value, constraint, keyword.get());
      }
    }
  }

  private void reportConstraint(BodyValue value, Constraint constraint, String keyword) {
    boolean item = value.position() == Position.ITEM;
    String name = Annotations.display(constraint.annotation());
    String fix =
        "Add %s = %s to its @Schema."
            .formatted(keyword, keyword.equals(Constraint.REQUIRED) ? "true" : "...");
    if (context.isInStaticFile(value.schema())) {
      fix = "Add " + keyword + " in the static file.";
    } else if (constraint.annotation().value("groups") != null) {
      fix += " If some operations don't validate that group, give them a class of their own.";
    } else if (item && value.property().filter(Property::hasGetter).isPresent()) {
      fix =
          "Move the constraint from the field to the getter and the setter, where Liberty reads it.";
    } else if (item) {
      fix = "Set " + keyword + " on the items' schema, in a filter or the static file.";
    }
    report(value.origin())
        .cause(
            "The server enforces %s on %s%s, but the document has no %s for it.",
            name, item ? "the items of " : "", value.name(), quote(keyword))
        .fix(fix)
        .recipe("recipes/requests.adoc#validation");
  }
}
