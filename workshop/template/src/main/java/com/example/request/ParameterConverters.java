package com.example.request;

import com.example.errors.ErrorMapper;
import jakarta.annotation.Priority;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;

/** Converts parameters with MicroProfile Config's converters, but strictly, and names a bad one. */
@Provider
@Priority(Integer.MAX_VALUE) // A converter of your own comes first.
public class ParameterConverters implements ParamConverterProvider {

  @Override
  public <T> ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
    boolean known = type.getPackageName().matches("java.(lang|math|net|time)|com.example.*");
    boolean converts = known && !type.isArray() || type.isEnum() || type == UUID.class;
    return converts && type != String.class ? new Strict<>(type, annotations) : null;
  }

  private record Strict<T>(Class<T> type, Annotation[] annotations) implements ParamConverter<T> {

    @Override
    @SuppressWarnings("unchecked") // The type's own factory makes a T.
    public T fromString(String raw) {
      String text = raw.trim().isEmpty() ? Property.valueOf(annotations, "DefaultValue", "") : raw;
      try {
        // A new array holds null, or a primitive's 0 or false.
        return (T) (text.isEmpty() ? Array.get(Array.newInstance(type, 1), 0) : parse(text));
      } catch (ReflectiveOperationException | IllegalArgumentException e) {
        if (Property.valueOf(annotations, "PathParam", null) != null) {
          throw new NotFoundException("Not Found");
        }
        String rule = new JavaType(type, List.of()).expectation(it -> ((Enum<?>) it).name());
        String name = Property.valueOf(annotations, Property.NAMES, "");
        throw ErrorMapper.invalid(Map.of(name, ErrorMapper.ownMessage(e, rule)));
      }
    }

    private Object parse(String text) throws ReflectiveOperationException {
      for (var method : type.getMethods()) { // Jakarta REST prefers this method to any other.
        if (method.getName().equals("fromString") && type != UUID.class) {
          return method.invoke(null, text);
        }
      }
      // A + that the client did not encode arrives as a space.
      String meant = type.getPackageName().equals("java.time") ? text.replace(' ', '+') : text;
      T value = ConfigProvider.getConfig().getConverter(type).orElseThrow().convert(meant);
      if (value instanceof Number number && !Double.isFinite(number.doubleValue())
          || value instanceof Number && text.matches(".*[eE]-\\d{4,}.*")
          || value instanceof Boolean && !text.matches("(?i)true|false|on")
          || value instanceof Enum<?> constant && !constant.name().equals(text)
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
