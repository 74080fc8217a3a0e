package io.openliberty.guides.checker.code;

import java.util.List;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.Type;

/**
 * The annotations on a property, a parameter or a type argument, from every place that declares it.
 *
 * @param types its type as each of those places writes it, with the annotations of type arguments
 */
public record TypeUse(List<AnnotationInstance> annotations, List<Type> types) {

  public static final TypeUse NONE = new TypeUse(List.of(), List.of());

  /** That of a collection's items or a map's values, as in {@code List<@Valid Book>}. */
  public TypeUse items() {
    List<Type> items =
        types.stream()
            .flatMap(it -> Code.argumentsOf(it).stream().reduce((key, value) -> value).stream())
            .toList();
    return new TypeUse(items.stream().flatMap(it -> it.annotations().stream()).toList(), items);
  }

  /** An {@code Optional} stands for its value, so the annotations of both count. */
  public TypeUse unwrapped() {
    if (types.stream().noneMatch(it -> JsonTypes.isWrapper(it.name().toString()))) {
      return this;
    }
    TypeUse value = items();
    return new TypeUse(
        Stream.concat(annotations.stream(), value.annotations.stream()).toList(), value.types);
  }
}
