package com.example.errors;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.temporal.Temporal;
import java.util.Arrays;

/** What a field's Java type asks of callers. */
record Expected(Type type) {

  private static final Expected UNKNOWN = new Expected(Object.class);

  Expected member(String name) {
    try {
      return new Expected(rawType().getDeclaredField(name).getGenericType());
    } catch (NoSuchFieldException e) {
      return UNKNOWN;
    }
  }

  Expected element() {
    return type instanceof ParameterizedType list
        ? new Expected(list.getActualTypeArguments()[0])
        : UNKNOWN;
  }

  /** Java also reads years such as -0001 and +10000, which OpenAPI's dates do not have. */
  boolean allows(String text) {
    return !Temporal.class.isAssignableFrom(rawType()) || !text.matches("[+-].*");
  }

  String inWords() {
    Class<?> raw = rawType();
    if (raw.isEnum()) {
      return "must be one of " + Arrays.toString(raw.getEnumConstants());
    }
    if (raw.isRecord()) {
      return "must be an object";
    }
    return switch (raw.getSimpleName()) {
      case "String" -> "must be a string";
      case "int", "Integer" -> "must be a whole number of at most 32 bits";
      case "long", "Long" -> "must be a whole number of at most 64 bits";
      case "double", "Double", "BigDecimal" -> "must be a number";
      case "boolean", "Boolean" -> "must be true or false";
      case "LocalDate" -> "must be a date, such as 2024-12-31";
      case "Instant" -> "must be a time, such as 2024-12-31T23:59:00Z";
      case "List", "Set" -> "must be an array";
      default -> "must fit its schema in /openapi";
    };
  }

  private Class<?> rawType() {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> known ? known : Object.class;
  }
}
