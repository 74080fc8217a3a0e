package io.openliberty.guides.checker.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.DotName;

/**
 * Reads annotations by short names: {@code ws.rs.Path} stands for both {@code jakarta.ws.rs.Path}
 * and {@code javax.ws.rs.Path}, and {@code media.Schema} for MicroProfile OpenAPI's.
 */
public final class Annotations {
  private static final String OPENAPI = "org.eclipse.microprofile.openapi.annotations.";

  private static final String PROSE = "summary|description|operationId|title|notes|message|value";
  private static final Map<DotName, String> SHORT_NAMES = new ConcurrentHashMap<>();

  private Annotations() {}

  public static String shortName(DotName name) {
    return SHORT_NAMES.computeIfAbsent(name, any -> shorten(name.toString()));
  }

  private static String shorten(String full) {
    for (String prefix : List.of("jakarta.", "javax.", OPENAPI)) {
      if (full.startsWith(prefix)) {
        return full.substring(prefix.length());
      }
    }
    return full;
  }

  public static boolean is(AnnotationInstance annotation, String name) {
    return shortName(annotation.name()).equals(name);
  }

  /** Whether its short name fits a regular expression. */
  public static boolean matches(AnnotationInstance annotation, String pattern) {
    return shortName(annotation.name()).matches(pattern);
  }

  public static boolean isOpenApi(AnnotationInstance annotation) {
    return annotation.name().toString().startsWith(OPENAPI);
  }

  public static Optional<AnnotationInstance> find(Collection<AnnotationInstance> all, String name) {
    return all.stream().filter(annotation -> is(annotation, name)).findFirst();
  }

  public static Optional<AnnotationInstance> find(AnnotationTarget target, String name) {
    return find(target.declaredAnnotations(), name);
  }

  public static boolean has(AnnotationTarget target, String name) {
    return find(target, name).isPresent();
  }

  /** Whether the short name of any of them fits a regular expression. */
  public static boolean any(Collection<AnnotationInstance> all, String pattern) {
    return all.stream().anyMatch(it -> matches(it, pattern));
  }

  /** Empty if the element is left out. */
  public static String text(AnnotationInstance annotation, String element) {
    AnnotationValue value = annotation.value(element);
    return value == null ? "" : value.asString();
  }

  /** The element's text, from the first of the annotations of this name that sets it. */
  public static Optional<String> text(
      Collection<AnnotationInstance> all, String name, String element) {
    return all.stream()
        .filter(it -> is(it, name))
        .map(it -> text(it, element))
        .filter(it -> !it.isEmpty())
        .findFirst();
  }

  /** The values of an element, whether it has none, one or an array. */
  public static List<AnnotationValue> items(AnnotationInstance annotation, String element) {
    AnnotationValue value = annotation.value(element);
    if (value == null) {
      return List.of();
    }
    return value.kind() == AnnotationValue.Kind.ARRAY ? value.asArrayList() : List.of(value);
  }

  public static boolean isHidden(AnnotationInstance annotation) {
    return text(annotation, "hidden").equals("true");
  }

  /** The annotations directly within one. */
  public static List<AnnotationInstance> nested(AnnotationInstance annotation) {
    return annotation.values().stream()
        .flatMap(it -> items(annotation, it.name()).stream())
        .filter(value -> value.kind() == AnnotationValue.Kind.NESTED)
        .map(AnnotationValue::asNested)
        .toList();
  }

  /** A repeated annotation is compiled into a container, such as {@code @APIResponses}. */
  public static List<AnnotationInstance> unpacked(List<AnnotationInstance> annotations) {
    List<AnnotationInstance> all = new ArrayList<>();
    for (AnnotationInstance it : annotations) {
      all.addAll(it.value() == null || nested(it).isEmpty() ? List.of(it) : nested(it));
    }
    return all;
  }

  /** The prose and names that an annotation is there to put into the document. */
  public static List<String> words(AnnotationInstance annotation) {
    List<String> words = new ArrayList<>();
    for (AnnotationValue value : annotation.values()) {
      if (value.kind() == AnnotationValue.Kind.STRING && value.name().matches(PROSE)) {
        words.add(value.asString().strip());
      }
    }
    nested(annotation).forEach(it -> words.addAll(words(it)));
    words.removeIf(String::isEmpty);
    return words;
  }

  public static String display(AnnotationInstance annotation) {
    return "@" + annotation.name().withoutPackagePrefix();
  }
}
