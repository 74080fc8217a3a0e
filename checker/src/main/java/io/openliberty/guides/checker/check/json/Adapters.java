package io.openliberty.guides.checker.check.json;

import static io.openliberty.guides.checker.finding.Text.quote;
import static java.util.stream.Collectors.joining;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.Type;

/** A JSON-B adapter, which changes the JSON while Liberty goes on describing the Java. */
public final class Adapters {
  private static final String ADAPTER = "json.bind.annotation.JsonbTypeAdapter";

  private Adapters() {}

  public static List<Finding> find(RuleContext context) {
    return context.bodies().values().stream()
        .filter(any -> context.binding().isJsonb())
        .flatMap(value -> check(context, value).stream())
        .toList();
  }

  private static Optional<Finding> check(RuleContext context, Bodies.Value value) {
    Code code = context.code();
    Optional<ClassInfo> type = code.own(value.type().name().toString()).map(ClassFile::info);
    Optional<AnnotationInstance> annotation =
        value
            .member()
            .flatMap(it -> it.annotation(ADAPTER))
            .or(() -> type.flatMap(it -> Annotations.find(it, ADAPTER)));
    Optional<ClassFile> adapter =
        annotation.flatMap(it -> code.own(it.value().asClass().name().toString()));
    // Its signature says what it takes, and what it gives to JSON-B instead.
    List<Type> ends =
        adapter.stream()
            .flatMap(it -> code.supertypes(it.info()).stream())
            .filter(it -> Annotations.shortName(it.name()).equals("json.bind.adapter.JsonbAdapter"))
            .flatMap(it -> Code.argumentsOf(it).stream())
            .toList();
    if (ends.size() != 2 || !ends.get(0).name().equals(value.type().name())) {
      return Optional.empty();
    }
    AnnotationTarget target = annotation.orElseThrow().target();
    String name = Code.simpleName(adapter.orElseThrow().info());
    List<String> documented = context.document().types(value.schema());
    Optional<String> actual = JsonTypes.of(ends.get(1));
    if (actual.isPresent()
        && !documented.isEmpty()
        && !documented.contains(actual.get())
        && !(actual.get().matches("integer|number") && documented.contains("number"))) {
      return Predictions.weigh(
          context,
          value.schema(),
          Kind.WRONG_TYPE
              .at(
                  code.place(target),
                  "The adapter %s makes %s a JSON %s, but it is documented as one %s."
                      .formatted(name, Code.describe(target), actual.get(), documented.get(0)),
                  "Put @Schema(type = SchemaType.%s, implementation = %s.class) beside @JsonbTypeAdapter."
                      .formatted(
                          actual.get().toUpperCase(Locale.ROOT),
                          ends.get(1).name().withoutPackagePrefix()))
              .see(actual.get().equals("string") ? "recipes/json.adoc#as-string" : ""));
    }
    return type.filter(it -> it.isEnum() && actual.isPresent())
        .flatMap(it -> constants(context, value, it, adapter.get(), target));
  }

  /** What the adapter writes is known only once it has run. */
  private static Optional<Finding> constants(
      RuleContext context,
      Bodies.Value value,
      ClassInfo type,
      ClassFile adapter,
      AnnotationTarget target) {
    List<String> names = type.enumConstants().stream().map(FieldInfo::name).toList();
    List<String> documented =
        context.document().keyword(value.schema(), "enum").children().stream()
            .map(Node::text)
            .toList();
    boolean lowers = adapter.calls("String", "toLowerCase");
    if (!Set.copyOf(names).equals(Set.copyOf(documented))
        || (adapter.calls(".*", "name") && !lowers)) {
      return Optional.empty();
    }
    String values =
        lowers
            ? names.stream().map(it -> quote(it.toLowerCase(Locale.ROOT))).collect(joining(", "))
            : "...";
    return Predictions.weigh(
        context,
        value.schema(),
        Kind.MEMBER_NAME
            .at(
                context.code().place(target),
                "The document lists the constants of %s by their names, but the adapter %s chooses what is sent."
                    .formatted(Code.simpleName(type), Code.simpleName(adapter.info())),
                "List what it writes beside @JsonbTypeAdapter, as in @Schema(enumeration = {%s})"
                    .formatted(values))
            .asHint()
            .see("recipes/json.adoc#enum-values"));
  }
}
