package com.example.schema;

import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.Function;

/** Reads parameters of each {@link ValueType}, and enums. A converter of your own goes first. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
@Priority(Priorities.USER + 1)
public class ParameterConverters implements ParamConverterProvider {

  @Override
  public <T> ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
    @SuppressWarnings("unchecked") // An int comes as an Integer.
    Class<T> boxed = (Class<T>) MethodType.methodType(type).wrap().returnType();
    if (type.isEnum()
        && Arrays.stream(type.getMethods()).noneMatch(it -> it.getName().equals("fromString"))) {
      return new Converter<>(text -> constant(type, text));
    }
    return ValueType.ALL.stream()
        .filter(known -> known.type() == boxed)
        .map(known -> new Converter<>(text -> boxed.cast(known.parse(text))))
        .findFirst()
        .orElse(null);
  }

  private static <T> T constant(Class<T> type, String text) {
    var names = Arrays.stream(type.getEnumConstants()).map(it -> ((Enum<?>) it).name()).toList();
    if (!names.contains(text)) {
      throw new IllegalArgumentException("must be one of " + names);
    }
    return type.getEnumConstants()[names.indexOf(text)];
  }

  private record Converter<T>(Function<String, T> parser) implements ParamConverter<T> {
    @Override
    public T fromString(String text) {
      return parser.apply(text);
    }

    @Override
    public String toString(T value) {
      return value.toString();
    }
  }
}
