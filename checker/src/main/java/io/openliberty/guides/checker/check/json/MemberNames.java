package io.openliberty.guides.checker.check.json;

import static io.openliberty.guides.checker.finding.Text.quote;
import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.check.Topics;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import io.openliberty.guides.checker.finding.Spelling;
import io.openliberty.guides.checker.finding.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.MethodInfo;

/** A member or constant that has one name in the document, and another or none in the JSON. */
public final class MemberNames {
  private static final String JACKSON = "com.fasterxml.jackson.annotation.";

  private final RuleContext context;
  private final Bodies.Model model;
  private final Map<String, Node> documented;
  private final Set<String> inJson;

  private MemberNames(RuleContext context, Bodies.Model model) {
    this.context = context;
    this.model = model;
    documented = model.properties();
    inJson =
        model.members().stream()
            .filter(it -> it.sent() || it.received())
            .map(context.binding()::name)
            .collect(toSet());
  }

  public static List<Finding> find(RuleContext context) {
    JsonBinding binding = context.binding();
    List<Finding> findings = new ArrayList<>();
    // A strategy that the project wrote itself can give any name.
    boolean namesKnown = binding.namingConfigurer().isEmpty() || binding.strategy().isPresent();
    for (Bodies.Model model : context.bodies().models()) {
      if (namesKnown && binding.usesDefaultsFor(model.type()) && !hasCreator(model)) {
        MemberNames check = new MemberNames(context, model);
        check.constants().ifPresent(findings::add);
        model.members().forEach(member -> check.check(member).ifPresent(findings::add));
      }
    }
    return findings;
  }

  /** Its parameters have names of their own, which a request may use. */
  private static boolean hasCreator(Bodies.Model model) {
    return !model.sent()
        && Annotations.find(model.type().annotations(), "json.bind.annotation.JsonbCreator")
            .isPresent();
  }

  private Optional<Finding> check(Property member) {
    String name = context.binding().name(member);
    Optional<String> renamed =
        member
            .schemaName()
            .or(member::jacksonName)
            .filter(it -> documented.containsKey(it) && !inJson.contains(it));
    if (renamed.isPresent() && (model.sent() ? member.sent() : member.received())) {
      String annotation =
          member.schemaName().isPresent() ? "@Schema(name)" : "Jackson's @JsonProperty";
      return weigh(
          renamed.get(),
          at(
              member,
              "%s renames %s to %s in the document, but JSON-B ignores it and uses %s."
                  .formatted(annotation, member, quote(renamed.get()), quote(name)),
              "Use @JsonbProperty(%s) instead, which renames both."
                  .formatted(quote(renamed.get()))));
    }
    if (!model.sent()) {
      return Optional.empty();
    }
    if (!member.sent()) {
      return unsent(member);
    }
    return documented.containsKey(name)
        ? namedBySetter(member, name)
        : hidden(member).or(() -> respelt(member, name));
  }

  private Optional<Finding> unsent(Property member) {
    Node property = documented.get(member.name());
    if (property == null
        || inJson.contains(member.name())
        || property.text("writeOnly").equals("true")) {
      return Optional.empty();
    }
    Optional<String> twin =
        inJson.stream()
            .filter(
                it -> Spelling.lettersOf(member.name()).matches("(is)?" + Spelling.lettersOf(it)))
            .findFirst();
    // The fix must never be to send it: a field without a getter may be a password.
    return weigh(
        member.name(),
        twin.map(
                it ->
                    at(
                        member,
                        "The document has %s from the field %s, but JSON-B names it %s after its getter."
                            .formatted(quote(member.name()), member, quote(it)),
                        "Rename the field to %s.".formatted(it)))
            .orElseGet(
                () ->
                    at(
                            member,
                            "%s is in the document, but JSON-B never sends it: it is transient, or has no public getter."
                                .formatted(member),
                            "Take it out of the document with @Schema(hidden = true).")
                        .asHint()));
  }

  private Optional<Finding> namedBySetter(Property member, String name) {
    boolean setterAlone =
        member.annotations().stream()
            .filter(it -> Annotations.is(it, "json.bind.annotation.JsonbProperty"))
            .allMatch(
                it -> it.target() instanceof MethodInfo method && method.parametersCount() == 1);
    return name.equals(member.name())
            || !setterAlone
            || context.binding().namingConfigurer().isPresent()
        ? Optional.empty()
        : weigh(
            name,
            at(
                member,
                "@JsonbProperty on the setter renames %s to %s in the document and in requests, but not in responses."
                    .formatted(member, quote(name)),
                "Put it on the field."));
  }

  private Optional<Finding> hidden(Property member) {
    return Stream.of("JsonIgnore", "JsonUnwrapped", "JsonBackReference")
        .flatMap(it -> member.annotation(JACKSON + it).stream())
        .findFirst()
        .or(
            () ->
                Annotations.find(model.type(), JACKSON + "JsonIgnoreProperties")
                    .filter(
                        it ->
                            it.value() != null
                                && List.of(it.value().asStringArray()).contains(member.name())))
        .filter(any -> !documented.isEmpty())
        .flatMap(
            hider ->
                weigh(
                    member.name(),
                    at(
                        member,
                        "Jackson's %s takes %s out of the document, but JSON-B ignores it and sends the value."
                            .formatted(Annotations.display(hider), member),
                        "Use @JsonbTransient, which hides the member in both.")));
  }

  private Optional<Finding> respelt(Property member, String name) {
    return documented.keySet().stream()
        .filter(
            it -> !inJson.contains(it) && Spelling.lettersOf(it).equals(Spelling.lettersOf(name)))
        .filter(
            it ->
                model.members().stream()
                    .noneMatch(other -> !other.equals(member) && other.name().equals(it)))
        .findFirst()
        .flatMap(
            it ->
                weigh(
                    it,
                    at(
                            member,
                            "The document has %s, but JSON-B sends %s as %s."
                                .formatted(quote(it), member, quote(name)),
                            "Give it @JsonbProperty(%s), or correct the document. JSON-B ignores Jackson's @JsonNaming."
                                .formatted(quote(it)))
                        .about(Topics.NAMES)));
  }

  private Optional<Finding> constants() {
    List<String> constants = model.type().enumConstants().stream().map(FieldInfo::name).toList();
    return context.document().keyword(model.schema(), "enum").children().stream()
        .filter(
            value ->
                model.type().isEnum()
                    && value.json().isString()
                    && !constants.contains(value.text()))
        .findFirst()
        .flatMap(
            value ->
                Predictions.weigh(
                    context,
                    model.schema(),
                    Kind.MEMBER_NAME
                        .at(
                            context.code().place(model.type()),
                            "The document gives %s the value %s, but JSON-B uses the constants' names: %s."
                                .formatted(
                                    Code.simpleName(model.type()),
                                    quote(value.text()),
                                    Text.firstFew(constants)),
                            "Take out what renames them for the document, or give the enum a @JsonbTypeAdapter.")
                        .see("recipes/json.adoc#enum-values")));
  }

  private Finding at(Property member, String cause, String fix) {
    return Kind.MEMBER_NAME.at(context.code().place(member.declaration()), cause, fix);
  }

  private Optional<Finding> weigh(String property, Finding finding) {
    return Predictions.weigh(
        context,
        documented.getOrDefault(property, model.schema().get("properties").get(property)),
        finding);
  }
}
