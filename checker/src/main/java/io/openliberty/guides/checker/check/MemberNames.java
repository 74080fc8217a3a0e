package io.openliberty.guides.checker.check;

import static io.openliberty.guides.checker.finding.Words.quote;
import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.Member;
import io.openliberty.guides.checker.facts.Bodies;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.MethodInfo;

/** A member or constant that has one name in the document, and another or none in the JSON. */
public final class MemberNames {
  private static final Kind KIND = new Kind("member-name", "recipes/json.adoc#member-names");

  private static final String JACKSON = "com.fasterxml.jackson.annotation.";

  private MemberNames() {}

  public static List<Finding> find(Facts facts) {
    JsonBinding binding = facts.binding();
    List<Finding> findings = new ArrayList<>();
    // A strategy that the project wrote itself can give any name.
    boolean namesKnown = binding.namer().isEmpty() || binding.strategy().isPresent();
    for (Bodies.Model model : facts.bodies().models()) {
      if (namesKnown && binding.isPlain(model.type())) {
        constants(facts, model).ifPresent(findings::add);
        // Where the two have the same name, only a setter's annotation can come between them.
        model.members().stream()
            .filter(
                it ->
                    !it.sent()
                        || it.jsonbName().isPresent()
                        || !model.properties().containsKey(binding.name(it)))
            .forEach(member -> check(facts, model, member).ifPresent(findings::add));
      }
    }
    return findings;
  }

  private static Optional<Finding> check(Facts facts, Bodies.Model model, Member member) {
    Set<String> inJson =
        model.members().stream()
            .filter(it -> it.sent() || it.received())
            .map(facts.binding()::name)
            .collect(toSet());
    Set<String> documented = model.properties().keySet();
    Place place = facts.code().place(member.declaration());
    String name = facts.binding().name(member);
    Optional<String> renamed =
        member
            .schemaName()
            .or(member::jacksonName)
            .filter(it -> documented.contains(it) && !inJson.contains(it));
    if (renamed.isPresent() && inJson.contains(name) && !hasCreator(model)) {
      String annotation =
          member.schemaName().isPresent() ? "@Schema(name)" : "Jackson's @JsonProperty";
      return Optional.of(
          KIND.at(
                  place,
                  "%s renames %s to %s in the document, but JSON-B ignores it and uses %s."
                      .formatted(annotation, member, quote(renamed.get()), quote(name)),
                  "Use @JsonbProperty(%s) instead, which renames both."
                      .formatted(quote(renamed.get())))
              .shows(NamingStrategy.JSON));
    }
    if (model.sent() && member.sent()) {
      return sent(facts, model, member, inJson);
    }
    if (!model.sent()
        || !documented.contains(member.name())
        || inJson.contains(member.name())
        || member.received()
        || hasCreator(model)) {
      return Optional.empty();
    }
    Optional<String> twin =
        inJson.stream()
            .filter(
                it ->
                    !documented.contains(it)
                        && Words.letters(member.name()).matches("(is)?" + Words.letters(it)))
            .findFirst();
    return Optional.of(
        twin.map(
                it ->
                    KIND.at(
                        place,
                        "The document has %s from the field %s, but JSON-B names it %s after its getter."
                            .formatted(quote(member.name()), member, quote(it)),
                        "Rename the field to %s.".formatted(it)))
            .orElseGet(
                () ->
                    KIND.at(
                        place,
                        "%s is in the document, but JSON-B never sends it: it is transient, or has no public getter."
                            .formatted(member),
                        "Give it a getter, or take it out of the schema."))
            .shows(NamingStrategy.JSON));
  }

  private static Optional<Finding> sent(
      Facts facts, Bodies.Model model, Member member, Set<String> inJson) {
    Place place = facts.code().place(member.declaration());
    Set<String> documented = model.properties().keySet();
    String name = facts.binding().name(member);
    if (documented.contains(name)) {
      return Optional.of(
              KIND.at(
                      place,
                      "@JsonbProperty on the setter renames %s to %s in the document and in requests, but not in responses."
                          .formatted(member, quote(name)),
                      "Put it on the field.")
                  .shows(NamingStrategy.JSON))
          .filter(
              any ->
                  !name.equals(member.name())
                      && isNamedBySetterAlone(member)
                      && facts.binding().namer().isEmpty());
    }
    Optional<AnnotationInstance> hider =
        Stream.of("JsonIgnore", "JsonUnwrapped", "JsonBackReference")
            .flatMap(it -> member.annotation(JACKSON + it).stream())
            .findFirst()
            .or(
                () ->
                    Annotations.find(model.type(), JACKSON + "JsonIgnoreProperties")
                        .filter(
                            it ->
                                it.value() != null
                                    && List.of(it.value().asStringArray())
                                        .contains(member.name())));
    if (hider.isPresent() && !documented.isEmpty()) {
      return Optional.of(
          KIND.at(
              place,
              "Jackson's %s takes %s out of the document, but JSON-B ignores it and sends the value."
                  .formatted(Annotations.display(hider.get()), member),
              "Delete it, or use @JsonbTransient, which hides the member in both."));
    }
    return documented.stream()
        .filter(it -> !inJson.contains(it) && Words.letters(it).equals(Words.letters(name)))
        .filter(
            it ->
                model.members().stream()
                    .noneMatch(other -> !other.equals(member) && other.name().equals(it)))
        .findFirst()
        .map(
            it ->
                KIND.at(
                        place,
                        "The document has %s, but JSON-B sends %s as %s."
                            .formatted(quote(it), member, quote(name)),
                        "Give it @JsonbProperty(%s), or correct the document. JSON-B ignores Jackson's @JsonNaming."
                            .formatted(quote(it)))
                    .about(NamingStrategy.NAMES)
                    .shows(NamingStrategy.JSON));
  }

  private static boolean isNamedBySetterAlone(Member member) {
    return member.annotations().stream()
        .filter(it -> Annotations.is(it, "json.bind.annotation.JsonbProperty"))
        .allMatch(it -> it.target() instanceof MethodInfo method && method.parametersCount() == 1);
  }

  /** Its parameters have names of their own, which a request may use. */
  private static boolean hasCreator(Bodies.Model model) {
    return !model.sent()
        && Annotations.find(model.type().annotations(), "json.bind.annotation.JsonbCreator")
            .isPresent();
  }

  private static Optional<Finding> constants(Facts facts, Bodies.Model model) {
    List<String> constants = model.type().enumConstants().stream().map(FieldInfo::name).toList();
    return facts.document().keyword(model.schema(), "enum").children().stream()
        .filter(
            value ->
                model.type().isEnum()
                    && value.json().isString()
                    && !constants.contains(value.text()))
        .findFirst()
        .map(
            value ->
                KIND.at(
                        facts.code().place(model.type()),
                        "The document gives %s the value %s, but JSON-B uses the constants' names: %s."
                            .formatted(
                                Code.simpleName(model.type()),
                                quote(value.text()),
                                Words.some(constants)),
                        "Take out what renames them for the document, or give the enum a @JsonbTypeAdapter.")
                    .shows(NamingStrategy.JSON));
  }
}
