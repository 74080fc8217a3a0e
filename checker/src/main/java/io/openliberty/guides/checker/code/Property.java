package io.openliberty.guides.checker.code;

import java.beans.Introspector;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/**
 * A property of a class as JSON-B sees it: the field, getter and setter of one name, inherited ones
 * included. The compiler gives a record component's annotations to its field and its getter.
 *
 * @param parts the declarations, the most specific class's first, and fields before methods
 */
public record Property(String name, Type type, List<AnnotationTarget> parts) {

  private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)(.+)");

  public static List<Property> of(Code code, Type type) {
    Map<String, List<AnnotationTarget>> parts = new LinkedHashMap<>();
    Map<String, Type> types = new HashMap<>();
    Map<String, Type> getterTypes = new HashMap<>();
    for (Code.Ancestor owner : code.hierarchy(type)) {
      List<AnnotationTarget> declarations =
          new ArrayList<>(owner.info().fieldsInDeclarationOrder());
      declarations.addAll(owner.info().methods());
      for (AnnotationTarget part : declarations) {
        String name = propertyName(part);
        if (!name.isEmpty()) {
          parts.computeIfAbsent(name, key -> new ArrayList<>()).add(part);
          (isGetter(part) ? getterTypes : types)
              .putIfAbsent(name, owner.resolve(Code.typeOf(part)));
        }
      }
    }
    // A getter decides what is sent, whatever the field holds.
    types.putAll(getterTypes);
    List<Property> properties = new ArrayList<>();
    parts.forEach(
        (name, all) ->
            properties.add(new Property(name, Objects.requireNonNull(types.get(name)), all)));
    return properties;
  }

  /** Empty for what is no part of a property. */
  private static String propertyName(AnnotationTarget part) {
    if (part instanceof FieldInfo field) {
      return Modifier.isStatic(field.flags()) || field.isSynthetic() ? "" : field.name();
    }
    MethodInfo method = part.asMethod();
    if (Modifier.isStatic(method.flags()) || method.isSynthetic()) {
      return "";
    }
    if (method.declaringClass().isRecord()
        && method.declaringClass().field(method.name()) != null) {
      return method.parametersCount() == 0 ? method.name() : "";
    }
    Matcher accessor = ACCESSOR.matcher(method.name());
    if (!accessor.matches()
        || method.parametersCount() != (accessor.group(1).equals("set") ? 1 : 0)) {
      return "";
    }
    return Introspector.decapitalize(accessor.group(2));
  }

  private static boolean isGetter(AnnotationTarget part) {
    return part instanceof MethodInfo method && method.parametersCount() == 0;
  }

  public boolean hasGetter() {
    return parts.stream().anyMatch(Property::isGetter);
  }

  public AnnotationTarget declaration() {
    return parts.get(0);
  }

  /** The getters for a response or the setters for a request, and then the fields. */
  private List<AnnotationTarget> partsFor(Direction direction) {
    return parts.stream()
        .filter(it -> it instanceof FieldInfo || isGetter(it) == (direction == Direction.RESPONSE))
        .sorted(Comparator.comparing(it -> it instanceof FieldInfo))
        .toList();
  }

  /** Whether JSON-B writes it to a response, or reads it from a request. */
  public boolean isIn(Direction direction) {
    List<AnnotationTarget> used = partsFor(direction);
    if (used.isEmpty() || used.stream().anyMatch(Property::isTransient)) {
      return false;
    }
    // An accessor that is not public hides a public field.
    return used.get(0) instanceof FieldInfo field
        ? Modifier.isPublic(field.flags()) || field.declaringClass().isRecord()
        : Modifier.isPublic(used.get(0).asMethod().flags());
  }

  public boolean isInJson() {
    return isIn(Direction.REQUEST) || isIn(Direction.RESPONSE);
  }

  private static boolean isTransient(AnnotationTarget part) {
    return Annotations.has(part, "json.bind.annotation.JsonbTransient")
        || (part instanceof FieldInfo field && Modifier.isTransient(field.flags()));
  }

  public List<AnnotationInstance> annotations() {
    return annotationsOf(parts);
  }

  private static List<AnnotationInstance> annotationsOf(List<AnnotationTarget> parts) {
    return parts.stream().flatMap(it -> it.declaredAnnotations().stream()).toList();
  }

  /** What Bean Validation reads: the fields and getters, but no setter. */
  public TypeUse validated() {
    List<AnnotationTarget> read = partsFor(Direction.RESPONSE);
    return new TypeUse(annotationsOf(read), read.stream().map(Code::typeOf).toList());
  }

  /** The name that JSON-B is told to use. On an accessor, it counts for one direction only. */
  public Optional<String> jsonbName(Direction direction) {
    return Annotations.text(
        annotationsOf(partsFor(direction)), "json.bind.annotation.JsonbProperty", "value");
  }

  public boolean isRenamed() {
    return schemaName().isPresent() || Annotations.any(annotations(), ".*\\.Jsonb?Property");
  }

  public Optional<String> schemaName() {
    return Annotations.text(annotations(), "media.Schema", "name");
  }

  public Optional<String> jacksonName() {
    return Annotations.text(
        annotations(), "com.fasterxml.jackson.annotation.JsonProperty", "value");
  }

  @Override
  public String toString() {
    return Code.simpleName(Code.classOf(declaration())) + "." + name;
  }
}
