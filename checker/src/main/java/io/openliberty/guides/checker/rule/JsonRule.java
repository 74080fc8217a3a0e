package io.openliberty.guides.checker.rule;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.ClassFile;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonBinding;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.message.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASConfig;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Type;

/** A rule that predicts what JSON-B does. A real response counts for more than a prediction. */
abstract class JsonRule extends Rule {

  static final String IF_CUSTOMIZED = "a provider could change the JSON";

  /** Reports JSON that breaks {@code schema}, unless real responses have shown that it doesn't. */
  final FindingDraft predict(Node schema, AnnotationTarget declaration) {
    return predict(schema, code.place(declaration))
        .about(Topics.ofClass(Code.classOf(declaration)));
  }

  final FindingDraft predict(Node schema, Place place) {
    FindingDraft finding =
        report(place).hintIf(!isCertain()).about(schema.pointer()).suppresses(Topics.json(schema));
    if (context.calls().confirm(schema)) {
      findings.remove(finding);
    }
    return finding;
  }

  final boolean isCertain() {
    return context.seesAllClasses() && binding.isUncustomized();
  }

  /** Whether JSON-B converts the value in the usual way for its type. */
  final boolean hasDefaultJson(BodyValue value) {

    if (value.property().isEmpty()) {
      return binding.usesDefaults() && !binding.mayWrapBodies();
    }
    Property property = value.property().get();
    return !JsonBinding.isCustomized(property.annotations())
        && binding.usesDefaultsFor(Code.classOf(property.declaration()));
  }

  /** The value's JSON type, if its schema allows only others. */
  final Optional<String> undocumentedType(BodyValue value) {
    List<String> documented = documentedTypes(value.schema());
    if (documented.isEmpty() || !hasDefaultJson(value)) {
      return Optional.empty();
    }
    Optional<String> own =
        code.own(value.type())
            .filter(this::isOrdinary)
            .map(it -> it.isEnum() ? "string" : "object");
    return JsonTypes.of(value.type())
        .or(() -> own)
        .filter(actual -> documented.stream().noneMatch(it -> fits(value, actual, it)));
  }

  /** What extends a list, a number or a stream is not written as an object. */
  private boolean isOrdinary(ClassInfo type) {
    String harmless = "java\\.(lang\\.(Object|Record|Enum|Comparable)|io\\.Serializable)";
    return Code.isConcrete(type)
        && binding.usesDefaultsFor(type)
        && code.supertypes(type).stream()
            .allMatch(it -> code.own(it).isPresent() || it.name().toString().matches(harmless));
  }

  /** With {@code oneOf} or {@code enum} on a list, the list itself must be one of the choices. */
  final List<String> documentedTypes(Node schema) {
    List<String> types = document.types(schema);
    if (!types.contains("array")) {
      return types;
    }
    List<Node> choices = document.keyword(schema, "oneOf").children();
    List<Node> values = document.keyword(schema, "enum").children();
    if (!choices.isEmpty()
        && choices.stream().allMatch(it -> document.types(it).equals(List.of("object")))) {
      return List.of("object");
    }
    return !values.isEmpty() && values.stream().allMatch(it -> it.json().isString())
        ? List.of("string")
        : types;
  }

  private boolean fits(BodyValue value, String actual, String documented) {
    boolean scalars = Stream.of(actual, documented).noneMatch(it -> it.matches("array|object"));

    // JSON-B reads a number from a string too.
    return actual.equals(documented)
        || (actual.equals("integer") && documented.equals("number"))
        || (value.type().name().local().endsWith("BigDecimal") && documented.equals("integer"))
        || (!value.isSent() && (scalars || JsonTypes.isBytes(value.type())))
        || (documented.equals("integer") && datePattern(value).orElse("").startsWith("##"));
  }

  /** From the property, its class or its package. It doesn't reach into a list or an Optional. */
  final Optional<String> datePattern(BodyValue value) {
    if (value.property().filter(it -> it.type().name().equals(value.type().name())).isEmpty()) {
      return Optional.empty();
    }
    ClassInfo owner = Code.classOf(value.origin());
    List<AnnotationInstance> annotations = new ArrayList<>(value.propertyAnnotations());
    annotations.addAll(owner.declaredAnnotations());
    annotations.addAll(code.packageAnnotations(owner));
    return Annotations.text(annotations, "json.bind.annotation.JsonbDateFormat", "value");
  }

  /** A project's own {@code JsonbAdapter}, with the type that it gives to JSON-B. */
  record Adapter(ClassFile file, Type result, AnnotationTarget annotated) {}

  /** The adapter on the value's property or class. */
  final Optional<Adapter> adapter(BodyValue value) {
    List<AnnotationInstance> annotations = new ArrayList<>(value.propertyAnnotations());
    code.own(value.type()).ifPresent(it -> annotations.addAll(it.declaredAnnotations()));
    Optional<AnnotationInstance> annotation =
        Annotations.find(annotations, "json.bind.annotation.JsonbTypeAdapter");
    Optional<ClassFile> file =
        annotation.flatMap(it -> code.own(it.value().asClass().name().toString()));
    List<Type> ends =
        file.map(it -> code.argumentsFor(it.info(), "json.bind.adapter.JsonbAdapter"))
            .orElse(List.of());
    boolean applies = ends.size() == 2 && ends.get(0).name().equals(value.type().name());
    if (!applies || !binding.isJsonb()) {
      return Optional.empty();
    }
    return file.map(it -> new Adapter(it, ends.get(1), annotation.orElseThrow().target()));
  }

  /** Whether Liberty made the schema from the class, and nobody wrote or trimmed it by hand. */
  final boolean isGenerated(Bodies.Model model) {
    ClassInfo type = model.type();
    List<AnnotationInstance> holder =
        model.value().property().map(Property::annotations).orElse(List.of());
    boolean own =
        Document.isComponent(model.schema())
            ? model.schema().key().startsWith(Bodies.schemaName(type))
            : model.value().property().isPresent() && !replacesSchema(holder);
    return own
        && !replacesSchema(type.declaredAnnotations())
        && bodies.foreignRoot(model.value()).isEmpty()
        && scanning.reads(type)
        && !context.isInStaticFile(model.schema())
        && document.types(model.schema()).stream().allMatch("object"::equals)
        && settings.get(OASConfig.SCHEMA_PREFIX + type.name()).isEmpty();
  }

  private static boolean replacesSchema(List<AnnotationInstance> annotations) {
    return Annotations.find(annotations, "media.Schema")
        .filter(it -> it.value("ref") != null || it.value("implementation") != null)
        .isPresent();
  }
}
