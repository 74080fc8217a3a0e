package com.example.request;

import com.example.errors.ConstraintMapper;
import com.example.errors.Failures;
import com.example.errors.InvalidValues;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Converts parameters, and names a bad one. A converter of your own takes priority. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
@Priority(Priorities.USER + 1)
public class ParameterConverters implements ParamConverterProvider {

  @Override
  public <T> ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
    if (List.of(String.class, Date.class, Locale.class).contains(type)
        || type.getName().startsWith("jakarta.")) {
      return null; // Jakarta REST has rules of its own for these.
    }
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    var methods =
        Stream.of("fromString", "valueOf", "parse", "of")
            .flatMap(name -> Stream.of(boxed.getMethods()).filter(it -> it.getName().equals(name)));
    return Stream.<Executable>concat(Stream.of(boxed.getConstructors()), methods)
        .filter(
            it ->
                it.getParameterCount() == 1
                    && CharSequence.class.isAssignableFrom(it.getParameterTypes()[0]))
        .map(factory -> new Converter<>(type, factory, annotations))
        .findFirst()
        .orElse(null);
  }

  private record Converter<T>(Class<T> type, Executable factory, Annotation[] annotations)
      implements ParamConverter<T> {

    @Override
    @SuppressWarnings("unchecked") // The factory makes a T.
    public T fromString(String text) {
      try {
        return (T) (text.isEmpty() ? whenAbsent() : parse(text));
      } catch (ReflectiveOperationException | IllegalArgumentException e) {
        if (Stream.of(annotations).anyMatch(PathParam.class::isInstance)) {
          throw new NotFoundException("Not Found");
        }
        String expected =
            type.isEnum()
                ? "one of " + Arrays.toString(type.getEnumConstants())
                : "a valid " + type.getSimpleName();
        String name = ConstraintMapper.nameIn(Stream.of(annotations)).orElseThrow();
        throw new InvalidValues(Map.of(name, Failures.rule(e).orElse("must be " + expected)));
      }
    }

    private Object whenAbsent() throws ReflectiveOperationException {
      for (Annotation annotation : annotations) {
        if (annotation instanceof DefaultValue given && !given.value().isEmpty()) {
          return parse(given.value());
        }
      }
      return Array.get(Array.newInstance(type, 1), 0); // Null, or a primitive's 0 or false.
    }

    private Object parse(String text) throws ReflectiveOperationException {
      if (type == boolean.class || type == Boolean.class) {
        if (!text.matches("(?i)true|false|on")) {
          throw new IllegalArgumentException("must be true or false");
        }
        return !text.equalsIgnoreCase("false"); // A ticked checkbox sends "on".
      }
      // A + that the client did not encode arrives as a space.
      String meant = type.getPackageName().equals("java.time") ? text.replace(' ', '+') : text;
      factory.trySetAccessible();
      Object value =
          factory instanceof Method it
              ? it.invoke(null, meant)
              : ((Constructor<?>) factory).newInstance(meant);
      if (value instanceof Number it && !Double.isFinite(it.doubleValue())
          || value instanceof UUID && text.length() != 36) {
        throw new IllegalArgumentException();
      }
      return value;
    }

    @Override
    public String toString(T value) {
      return value.toString();
    }
  }
}
