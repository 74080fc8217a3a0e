package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.Bodies.Model;
import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Direction;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.message.Spelling;
import io.openliberty.guides.checker.message.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.FieldInfo;

@RuleInfo(
    name = "member-name",
    level = Level.MISTAKE,
    otherLevelIf = "it is never sent, its absence is unexplained, or " + JsonRule.IF_CUSTOMIZED,
    summary = "A property or enum constant is missing from the schema, or has another name there.",
    explanation = "Jackson's annotations and @Schema(name) change only the document.",
    recipe = "recipes/json.adoc#member-names")
final class PropertyName extends JsonRule {

  private static final String JACKSON = "com.fasterxml.jackson.annotation.";
  private static final String HIDES_PROPERTY =
      ".*\\.(Json(Ignore|IgnoreType|Unwrapped|BackReference)|XmlTransient)";

  @Override
  void check() {

    // A strategy that the project wrote itself can give any name.
    boolean namesKnown = binding.namingConfigurer().isEmpty() || binding.strategy().isPresent();
    for (Model model : bodies.models()) {
      // A creator's parameters have names of their own, which a request may use.
      boolean hasCreator =
          !model.value().isSent() && Annotations.any(model.type().annotations(), ".*JsonbCreator");
      if (namesKnown && binding.usesDefaultsFor(model.type()) && !hasCreator) {
        checkConstants(model);
        model.properties().forEach(property -> check(model, property));
      }
    }
    bodies.values().forEach(value -> adapter(value).ifPresent(it -> checkAdapter(value, it)));
  }

  private void check(Model model, Property property) {
    Direction direction = model.value().direction();
    if (!property.isIn(direction)) {
      checkUnsent(model, property);
      return;
    }
    String name = binding.name(property, direction);
    if (model.documented().containsKey(name)) {
      return;
    }
    Set<String> taken = jsonNames(model);
    Predicate<String> spare = it -> model.documented().containsKey(it) && !taken.contains(it);
    Optional<String> renamed = property.schemaName().or(property::jacksonName).filter(spare);
    String opposite = binding.name(property, direction.opposite());
    Optional<String> variant =
        model.documented().keySet().stream()
            .filter(spare.and(it -> Spelling.isVariant(it, name)))
            .findFirst();
    if (renamed.isPresent()) {
      reportRenamed(model.property(renamed.get()), property, name);
    } else if (spare.test(opposite)) {
      reportOneWayName(model, property, opposite, name);
    } else if (variant.isPresent()) {
      reportVariant(model, property, variant.get(), name);
    } else {
      checkMissing(model, property, name);
    }
  }

  private Set<String> jsonNames(Model model) {
    Direction direction = model.value().direction();
    return model.properties().stream()
        .filter(it -> it.isIn(direction))
        .map(it -> binding.name(it, direction))
        .collect(toSet());
  }

  private void reportRenamed(Node schema, Property property, String name) {
    boolean bySchema = property.schemaName().isPresent();
    String annotation = bySchema ? "@Schema(name)" : "Jackson's @JsonProperty";
    predict(schema, property.declaration())
        .cause(
            "%s renames %s to %s in the document, but JSON-B ignores it and uses %s.",
            annotation, property, quote(schema.key()), quote(name))
        .fix(bySchema ? "Take name out of its @Schema." : "Add @Schema(name = %s).", quote(name))
        .orChangeService(
            "Use @JsonbProperty(%s) instead, which renames both.", quote(schema.key()));
  }

  private void reportOneWayName(Model model, Property property, String documented, String name) {
    boolean sent = model.value().isSent();
    predict(model.property(documented), property.declaration())
        .cause(
            "@JsonbProperty on an accessor renames %s in one direction only. The document has %s, but %s have %s.",
            property, quote(documented), sent ? "responses" : "requests", quote(name))
        .fix(
            "Document both names: give the class @Schema(properties = @SchemaProperty(name = %s, type = ..., %s = true)).",
            quote(name), sent ? "readOnly" : "writeOnly")
        .orChangeService("Move @JsonbProperty to the field, which renames it in both directions.");
  }

  private void reportVariant(Model model, Property property, String documented, String name) {
    // Such as the field isOpen beside the getter isOpen(), which Liberty takes for one property.
    Property named =
        model.properties().stream()
            .filter(it -> it.name().equals(documented))
            .findFirst()
            .orElse(property);
    String fix =
        context.isInStaticFile(model.schema())
            ? "Rename the property to %s in the static file."
            : "Put @Schema(name = %s) on " + (named.hasGetter() ? "its getter." : "the field.");
    predict(model.property(documented), named.declaration())
        .cause(
            "The document has %s, but JSON-B names %s %s.", quote(documented), named, quote(name))
        .fix(fix, quote(name))
        .about(Topics.PROPERTY_NAMES);
  }

  private void checkMissing(Model model, Property property, String name) {
    if (isHiddenOnPurpose(model, property) || !isGenerated(model)) {
      return;
    }
    Optional<AnnotationInstance> hider = hider(model, property);

    if (hider.isPresent()) {
      AnnotationTarget target = hider.get().target();
      boolean onHolder = !(target instanceof ClassInfo) && !property.parts().contains(target);
      boolean unwrapped = Annotations.is(hider.get(), JACKSON + "JsonUnwrapped");
      predict(model.property(name), onHolder ? target : property.declaration())
          .cause(
              "%s on %s takes %s out of the document, but JSON-B ignores that and keeps it in the JSON.",
              hider.get(), target, property)
          .fix("Delete %s, so that the document shows the property.", hider.get())
          .orChangeService(
              unwrapped
                  ? "Move the inner class's fields into the outer class."
                  : "If the value must stay private, put @JsonbTransient on it.")
          .fixMayChangeServiceIf(Annotations.matches(hider.get(), ".*XmlTransient"))
          .hintIf(!model.value().isSent())
          .suppresses(Topics.json(model.schema()));
    } else if (!code.any(it -> it.calls("Schema", "removeProperty|setProperties"))) {
      predict(model.property(name), property.declaration())
          .cause("The JSON has %s, but its schema does not.", property)
          .fix(
              "Give it a @Schema(description = ...), or @Schema(hidden = true) if it is left out on purpose.")
          .asHint();
    }
  }

  private boolean isHiddenOnPurpose(Model model, Property property) {
    List<AnnotationInstance> annotations = new ArrayList<>(property.annotations());
    code.own(JsonTypes.unwrap(property.type()))
        .ifPresent(it -> annotations.addAll(it.declaredAnnotations()));
    model.type().declaredAnnotations().stream()
        .flatMap(it -> Annotations.nested(it).stream())
        .filter(it -> Annotations.text(it, "name").equals(property.name()))
        .forEach(annotations::add);
    annotations.addAll(model.type().declaredAnnotations());
    return annotations.stream().filter(Annotations::isOpenApi).anyMatch(Annotations::isHidden);
  }

  /** On the property, on its type, on its class, or on the property that holds the object. */
  private Optional<AnnotationInstance> hider(Model model, Property property) {
    List<AnnotationInstance> own = new ArrayList<>(property.annotations());
    code.own(property.type()).ifPresent(it -> own.addAll(it.declaredAnnotations()));
    List<AnnotationInstance> around = new ArrayList<>(model.value().propertyAnnotations());
    code.hierarchy(model.type()).forEach(it -> around.addAll(it.declaredAnnotations()));
    return Stream.concat(
            own.stream().filter(it -> Annotations.matches(it, HIDES_PROPERTY)),
            around.stream().filter(it -> ignores(it, property)))
        .findFirst();
  }

  private static boolean ignores(AnnotationInstance annotation, Property property) {
    return Annotations.is(annotation, JACKSON + "JsonIgnoreProperties")
        && Annotations.items(annotation, "value").stream()
            .anyMatch(it -> it.asString().equals(property.name()));
  }

  private void checkUnsent(Model model, Property property) {
    Node schema = model.documented().get(property.name());
    if (schema == null
        || !model.value().isSent()
        || property.isInJson()
        || schema.text("writeOnly").equals("true")) {
      return;
    }
    Optional<String> twin =
        jsonNames(model).stream().filter(it -> Spelling.isVariant(property.name(), it)).findFirst();
    if (twin.isPresent()) {
      reportVariant(model, property, property.name(), twin.get());
    } else if (!property.name().equals(binding.typeKey(model.type()))) {
      // The fix must never be to send it: a field without a getter may be a password.
      predict(schema, property.declaration())
          .cause(
              "%s is in the document, but JSON-B never sends it: it is transient, or has no public getter.",
              property)
          .fix("Take it out of the document with @Schema(hidden = true).")
          .asHint();
    }
  }

  private void checkConstants(Model model) {
    List<String> constants = constants(model.type());
    Optional<String> stranger =
        enumValues(model.schema()).stream()
            .filter(it -> !constants.isEmpty() && !constants.contains(it))
            .findFirst();
    if (stranger.isPresent()) {
      predict(model.schema(), model.type())
          .cause(
              "The document gives %s the value %s, but JSON-B uses the constants' names: %s.",
              model.type(), quote(stranger.get()), constants)
          .fix("List those on the enum, with %s", enumeration(constants.stream().map(Text::quote)))
          .orChangeService("Give the enum a @JsonbTypeAdapter that writes the documented values.")
          .recipe("recipes/json.adoc#enum-values");
    }
  }

  /** What an enum's adapter writes is known only once it has run. */
  private void checkAdapter(BodyValue value, Adapter adapter) {
    List<String> constants = code.own(value.type()).map(PropertyName::constants).orElse(List.of());
    boolean lowers = adapter.file().calls("String", "toLowerCase");
    if (!constants.isEmpty()
        && adapter.result().name().equals(DotName.STRING_NAME)
        && Set.copyOf(constants).equals(Set.copyOf(enumValues(value.schema())))
        && (lowers || !adapter.file().calls(".*", "name"))) {
      Stream<String> values =
          lowers
              ? constants.stream().map(it -> quote(it.toLowerCase(Locale.ROOT)))
              : Stream.of("...");
      predict(value.schema(), adapter.annotated())
          .cause(
              "The document lists the constants of %s by their names, but the adapter %s chooses what is sent.",
              value.type(), adapter.file().info())
          .fix("List what it writes beside @JsonbTypeAdapter, as in %s", enumeration(values))
          .asHint()
          .recipe("recipes/json.adoc#enum-values");
    }
  }

  private static List<String> constants(ClassInfo type) {
    return type.enumConstants().stream().map(FieldInfo::name).toList();
  }

  private List<String> enumValues(Node schema) {
    return document.keyword(schema, "enum").children().stream()
        .filter(it -> it.json().isString())
        .map(Node::text)
        .toList();
  }

  private static String enumeration(Stream<String> values) {
    return values.collect(joining(", ", "@Schema(enumeration = {", "})"));
  }
}
