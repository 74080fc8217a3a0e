package com.example.request;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeDeserializer;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A class and its type arguments, such as {@code List<Book>}. */
record JavaType(Class<?> raw, List<JavaType> arguments) {

  /** Takes any JSON. It also stands for a type that is not known. */
  static final JavaType ANY = new JavaType(Object.class, List.of());

  /** A type that this class mentions. In a {@code Page<Book>}, a {@code T} is a Book. */
  JavaType resolve(Type type) {
    if (type instanceof ParameterizedType generic) {
      var given = Stream.of(generic.getActualTypeArguments()).map(this::resolve).toList();
      Class<?> outer = (Class<?>) generic.getRawType();
      return outer == Optional.class ? given.get(0) : new JavaType(outer, given);
    } else if (type instanceof Class<?> plain) {
      boolean takesAny = plain.getName().matches("jakarta.json.*Patch|java.io.*");
      return takesAny ? ANY : new JavaType(plain, List.of()).adaptedBy(plain);
    }
    int variable = Stream.of(raw.getTypeParameters()).toList().indexOf(type);
    return variable < 0 || arguments.isEmpty() ? ANY : arguments.get(variable);
  }

  /** What JSON-B reads in place of this type, if a class or a property has an adapter or format. */
  JavaType adaptedBy(AnnotatedElement element) {
    JsonbTypeAdapter adapter = element.getAnnotation(JsonbTypeAdapter.class);
    if (adapter != null) {
      var methods = Stream.of(adapter.value().getMethods()).filter(it -> !it.isBridge());
      var json = methods.filter(it -> it.getName().equals("adaptToJson")).findAny().orElseThrow();
      // An adapter can parse a number out of a text, which the checks for a String would not stop.
      return json.getReturnType() == String.class ? ANY : resolve(json.getGenericReturnType());
    }
    boolean date = raw.getName().matches("java.time.*|.*Date|.*Calendar");
    boolean number = raw.isPrimitive() || Number.class.isAssignableFrom(raw);
    var format = date ? JsonbDateFormat.class : JsonbNumberFormat.class;
    boolean formatted = (date || number) && element.isAnnotationPresent(format);
    return formatted || element.isAnnotationPresent(JsonbTypeDeserializer.class) ? ANY : this;
  }

  /** The type of a collection's or an array's items, or of a map's values. */
  JavaType item() {
    JavaType last = isModel() || arguments.isEmpty() ? ANY : arguments.get(arguments.size() - 1);
    return raw.isArray() ? resolve(raw.componentType()) : last;
  }

  /** The subtype that an object's discriminator names, or else this type. */
  JavaType subtypeFor(JsonValue json) {
    JsonbTypeInfo info = raw.getAnnotation(JsonbTypeInfo.class);
    if (info != null && json instanceof JsonObject object) {
      for (var subtype : info.value()) {
        if (subtype.alias().equals(object.getString(info.key(), null)) && subtype.type() != raw) {
          return resolve(subtype.type()).subtypeFor(object);
        }
      }
    }
    return this;
  }

  /** What a bad value must be instead. The function gives the name of an enum's constant. */
  String expectation(Function<Object, String> name) {
    JsonbTypeInfo info = raw.getAnnotation(JsonbTypeInfo.class);
    if (info != null) {
      var aliases = Stream.of(info.value()).map(subtype -> subtype.alias()).toList();
      return "must be an object whose '%s' is one of %s".formatted(info.key(), aliases);
    } else if (raw.isEnum()) {
      var names = Stream.of(raw.getEnumConstants()).map(name);
      return "must be one of " + names.map(it -> it.replace("\"", "")).toList();
    }
    return "must be a valid " + raw.getSimpleName();
  }

  boolean isModel() {
    boolean platform = raw.getName().startsWith("java.") || raw.getName().startsWith("jakarta.");
    return !platform && !raw.isPrimitive() && !raw.isEnum() && !raw.isArray();
  }

  /** Whether JSON-B reads this JSON item by item, or property by property. */
  boolean isContainerFor(JsonValue json) {
    boolean needsSubtype =
        Modifier.isAbstract(raw.getModifiers()) && raw.isAnnotationPresent(JsonbTypeInfo.class);
    return json instanceof JsonObject
        ? Map.class.isAssignableFrom(raw) || isModel() && !needsSubtype
        : json instanceof List<?> && (raw.isArray() || Iterable.class.isAssignableFrom(raw));
  }
}
