package io.openliberty.guides.checker.code;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.jandex.Type;

/** What JSON-B makes of Java's own types. */
public final class JsonTypes {
  private static final Map<String, String> PATTERNS =
      Map.of(
          "boolean", "boolean|java.lang.Boolean",
          "integer",
              "byte|short|int|long|java.lang.(Byte|Short|Integer|Long)|java.math.BigInteger|java.util.Optional(Int|Long)",
          "number",
              "float|double|java.lang.(Float|Double)|java.math.BigDecimal|java.util.OptionalDouble",
          "string",
              "char|java.lang.(String|Character)|java.net.UR[IL]|java.util.(UUID|Date|(Gregorian)?Calendar|TimeZone)"
                  + "|java.sql.(Date|Timestamp)|java.time.(Instant|Duration|Period|Zone(Id|Offset)|YearMonth|MonthDay"
                  + "|(Local|Offset|Zoned)(Date|Time|DateTime))",
          "array", "java.util.(Collection|\\w*(List|Set|Queue|Deque))",
          "object", "java.util.(concurrent.)?(\\w*Map|Properties)");

  private static final Map<String, Optional<String>> KNOWN = new ConcurrentHashMap<>();
  private static final Set<String> WRAPPERS =
      Set.of(
          "java.util.Optional",
          "java.util.concurrent.CompletionStage",
          "java.util.concurrent.CompletableFuture");

  private JsonTypes() {}

  /** The JSON Schema type. Empty for the project's own classes, and for all that is not known. */
  public static Optional<String> of(Type type) {
    if (type.kind() == Type.Kind.ARRAY) {
      return Optional.of("array");
    }
    return KNOWN.computeIfAbsent(
        type.name().toString(),
        name ->
            PATTERNS.entrySet().stream()
                .filter(it -> name.matches(it.getValue()))
                .map(Map.Entry::getKey)
                .findFirst());
  }

  public static boolean isBytes(Type type) {
    return type.name().toString().equals("[B");
  }

  static boolean isWrapper(String className) {
    return WRAPPERS.contains(className);
  }

  /** Without what only says that the value may be absent, or comes later. */
  public static Type unwrap(Type type) {
    boolean wraps = isWrapper(type.name().toString()) && !Code.argumentsOf(type).isEmpty();
    return wraps ? unwrap(Code.argumentsOf(type).get(0)) : type;
  }

  /** The type of a collection's items, or of a map's values. */
  public static Optional<Type> content(Type type) {
    if (type.kind() == Type.Kind.ARRAY) {
      return Optional.of(type.asArrayType().componentType());
    }
    return of(type).flatMap(any -> Code.argumentsOf(type).stream().reduce((key, value) -> value));
  }

  /** As people write it, without packages. */
  public static String display(Type type) {
    return type.toString().replaceAll("@[\\w.$]+(\\([^)]*\\))? | (?=\\[)|(\\w+\\.)+(\\w+\\$)*", "");
  }
}
