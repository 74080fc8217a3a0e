package io.openliberty.guides.checker.code;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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

  /** Empty if the element is left out. */
  public static String text(AnnotationInstance annotation, String element) {
    AnnotationValue value = annotation.value(element);
    return value == null ? "" : value.asString();
  }

  public static boolean isHidden(AnnotationInstance annotation) {
    return text(annotation, "hidden").equals("true");
  }

  /** The annotations directly within one. */
  public static List<AnnotationInstance> nested(AnnotationInstance annotation) {
    return annotation.values().stream()
        .flatMap(
            it ->
                it.kind() == AnnotationValue.Kind.ARRAY ? it.asArrayList().stream() : Stream.of(it))
        .filter(value -> value.kind() == AnnotationValue.Kind.NESTED)
        .map(AnnotationValue::asNested)
        .toList();
  }

  /** A repeated annotation is compiled into a container, such as {@code @APIResponses}. */
  public static List<AnnotationInstance> unpacked(AnnotationInstance annotation) {
    return annotation.value() == null || nested(annotation).isEmpty()
        ? List.of(annotation)
        : nested(annotation);
  }

  /** The prose and names that an annotation is there to put into the document. */
  public static List<String> words(AnnotationInstance annotation) {
    Stream<String> own =
        annotation.values().stream()
            .filter(value -> value.kind() == AnnotationValue.Kind.STRING)
            .filter(
                value ->
                    value
                        .name()
                        .matches("summary|description|operationId|title|notes|message|value"))
            .map(AnnotationValue::asString)
            .filter(text -> !text.isBlank());
    return Stream.concat(own, nested(annotation).stream().flatMap(it -> words(it).stream()))
        .toList();
  }

  public static String display(AnnotationInstance annotation) {
    return "@" + annotation.name().withoutPackagePrefix();
  }
}
