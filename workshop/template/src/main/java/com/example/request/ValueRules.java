package com.example.request;

import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Says what is wrong with one value of a body. Constraints are left to Bean Validation. */
final class ValueRules {

  private static final Map<String, Integer> BITS =
      Map.of("int8", 8, "int16", 16, "int32", 32, "int64", 64);
  private static final Map<String, Integer> LENGTHS = Map.of("char", 1, "uuid", 36);
  private static final Set<String> PRIMITIVES =
      Set.of("string", "char", "boolean", "number", "float", "double", "integer");
  private static final Pattern MANY_DIGITS = Pattern.compile("[-+.\\p{Nd}]{1100}");
  private static final Pattern LARGE_EXPONENT = Pattern.compile("[-+.\\d]+[eE][-+]?\\p{Nd}{4,}");

  /** Whether the Java type that the schema describes can hold the value as it is. */
  static boolean fits(BodyValue value) {
    if (value.json() instanceof JsonNumber number && value.allows(SchemaType.NUMBER)) {
      double held =
          kind(value).equals("float") ? (float) number.doubleValue() : number.doubleValue();
      return Double.isFinite(held) || value.keyword(Schema::getFormat) == null;
    } else if (value.json() instanceof JsonNumber number && value.allows(SchemaType.INTEGER)) {
      boolean whole = number.bigDecimalValue().stripTrailingZeros().scale() <= 0;
      int bits = BITS.getOrDefault(kind(value), Integer.MAX_VALUE);
      return whole && number.bigIntegerValue().bitLength() < bits;
    } else if (value.json() instanceof JsonString text && value.allows(SchemaType.STRING)) {
      List<Object> constants = value.keyword(Schema::getEnumeration);
      int length = text.getString().length();
      return constants == null
          ? length == LENGTHS.getOrDefault(kind(value), length)
          : constants.contains(text.getString());
    }
    return value.json() == JsonValue.NULL || value.allows(typeOf(value.json()));
  }

  /** JSON-B can take minutes over a long number, and repeats bad text for each level above it. */
  static boolean isVast(BodyValue value) {
    if (value.json() instanceof JsonString string) {
      String text = string.getString();
      return (long) text.length() * value.depth() > 20_000_000
          || !value.allows(SchemaType.STRING) && MANY_DIGITS.matcher(text).lookingAt()
          || !fits(value) && isPrimitive(value) && LARGE_EXPONENT.matcher(text).matches();
    }
    return value.json() instanceof JsonNumber it
        && Math.abs((long) it.bigDecimalValue().scale()) > 400;
  }

  /** The schema is wrong where there is an adapter, so what the model holds has the last word. */
  static Optional<String> whyChanged(BodyValue value, JsonValue held) {
    if (held == null || held == JsonValue.NULL) {
      return isPrimitive(value) ? Optional.of(mustBe(value)) : Optional.empty();
    } else if (typeOf(held) != typeOf(value.json())) {
      return Optional.of("must be " + withArticle(typeOf(held).toString()));
    }
    String why = value.schemas().isEmpty() ? "has a fraction, or is too large" : mustBe(value);
    return differs(value, held) ? Optional.of(why) : Optional.empty();
  }

  private static boolean differs(BodyValue value, JsonValue held) {
    if (value.json() instanceof JsonNumber sent && held instanceof JsonNumber kept) {
      // Without a schema, a difference can also be the work of a setter.
      boolean cut = kept.isIntegral() && kept.intValue() == sent.intValue();
      boolean equal = kept.bigDecimalValue().compareTo(sent.bigDecimalValue()) == 0;
      return !equal && (cut || !value.schemas().isEmpty());
    }
    return held instanceof JsonString text
        && value.allows(SchemaType.STRING)
        && !text.equals(value.json());
  }

  static String whyUnreadable(BodyValue value) {
    var types = value.keyword(Schema::getDiscriminator);
    if (types != null && types.getMapping() != null) {
      return "must be an object whose '%s' is one of %s"
          .formatted(types.getPropertyName(), types.getMapping().keySet());
    } else if (value.json() == JsonValue.NULL) {
      return "must not be null";
    }
    boolean isText = value.json() instanceof JsonString;
    if (isText && fits(value) && value.keyword(Schema::getFormat) != null) {
      return "cannot be read as " + withArticle(kind(value));
    }
    // The document calls a YearMonth, say, an object, though JSON-B reads it from a string.
    boolean unsure = isText && value.allows(SchemaType.OBJECT);
    return unsure || fits(value) || value.schemas().isEmpty() ? "cannot be read" : mustBe(value);
  }

  /** The document calls a byte[] a binary string, though JSON-B takes an array. */
  static boolean isScalar(BodyValue value) {
    return !Set.of("unknown", "object", "array", "binary").contains(kind(value));
  }

  private static boolean isPrimitive(BodyValue value) {
    boolean known = PRIMITIVES.contains(kind(value)) || BITS.containsKey(kind(value));
    return known && value.keyword(Schema::getEnumeration) == null;
  }

  /** The schema's format, or else its type: int32, date, string or object, for example. */
  private static String kind(BodyValue value) {
    List<SchemaType> types = value.keyword(Schema::getType);
    String format = value.keyword(Schema::getFormat);
    return format != null ? format : types == null ? "unknown" : types.get(0).toString();
  }

  private static String mustBe(BodyValue value) {
    List<Object> constants = value.keyword(Schema::getEnumeration);
    return "must be " + (constants == null ? withArticle(kind(value)) : "one of " + constants);
  }

  private static String withArticle(String noun) {
    return (noun.matches("[aeio].*") ? "an " : "a ") + noun;
  }

  private static SchemaType typeOf(JsonValue json) {
    boolean bool = json == JsonValue.TRUE || json == JsonValue.FALSE;
    return bool ? SchemaType.BOOLEAN : SchemaType.valueOf(json.getValueType().name());
  }
}
