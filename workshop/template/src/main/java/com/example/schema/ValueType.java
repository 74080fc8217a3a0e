package com.example.schema;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.format.Format;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/**
 * A type that callers write as one value: its format in the document, what to tell them that it
 * takes, and how to read it. Bodies and parameters share this table, so add your own types here.
 */
record ValueType(Class<?> type, String format, String words, Function<String, ?> parser)
    implements Format {

  private static final String INT = "a whole number of at most 32 bits";
  private static final String LONG = "a whole number of at most 64 bits";
  private static final String FLOAT = "a number that a 32-bit float holds unrounded, such as 2.5";
  private static final String DOUBLE = FLOAT.replace("32", "64");
  private static final String MOMENT = "a time with an offset, such as 2024-12-31T23:59:00Z";
  private static final String LOCAL = "a time without an offset, such as 2024-12-31T23:59:00";
  private static final String SPAN = "a duration in days or less, such as P2D or PT90M";
  private static final String ID = "a UUID, such as 123e4567-e89b-12d3-a456-426614174000";
  private static final String MAIL = "a mail address, such as ann@example.com";

  static final List<ValueType> ALL =
      List.of(
          of(Boolean.class, "", "true or false", text -> Boolean.valueOf(in("true|false", text))),
          of(
              Character.class,
              "char",
              "one character",
              text -> in("[\\x00-\\uFFFF]", text).charAt(0)),
          of(Byte.class, "int8", "a whole number from -128 to 127", Byte::valueOf),
          of(Short.class, "int16", "a whole number of at most 16 bits", Short::valueOf),
          of(Integer.class, "int32", INT, text -> new BigDecimal(text).intValueExact()),
          of(Long.class, "int64", LONG, text -> new BigDecimal(text).longValueExact()),
          of(Float.class, "float", FLOAT, text -> unrounded(Float.valueOf(text), text)),
          of(Double.class, "double", DOUBLE, text -> unrounded(Double.valueOf(text), text)),
          of(BigDecimal.class, "", "a number, such as 19.99", BigDecimal::new),
          of(LocalDate.class, "date", "a date, such as 2024-12-31", ValueType::date),
          of(OffsetDateTime.class, "date-time", MOMENT, ValueType::moment),
          of(Instant.class, "", MOMENT, text -> moment(text).toInstant()),
          of(ZonedDateTime.class, "", MOMENT, ZonedDateTime::parse),
          of(LocalDateTime.class, "local-date-time", LOCAL, LocalDateTime::parse),
          of(LocalTime.class, "local-time", "a time of day, such as 23:59:00", LocalTime::parse),
          of(YearMonth.class, "", "a month, such as 2024-12", YearMonth::parse),
          of(Duration.class, "duration", SPAN, Duration::parse),
          of(UUID.class, "uuid", ID, text -> UUID.fromString(in("\\w{8}(-\\w{4}){4}\\w{8}", text))),
          of(URI.class, "uri", "a URI, such as https://example.com/a", URI::create),
          // The validator's own rule refuses private domains, such as .test.
          of(Void.class, "email", MAIL, text -> in("[^@\\s]+@[^@\\s]+", text)));

  private static ValueType of(Class<?> type, String format, String words, Function<String, ?> f) {
    return new ValueType(type, format, words, f);
  }

  /** Throws what the caller should read, if the text is not of this type. */
  Object parse(String text) {
    try {
      return parser.apply(text);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("must be " + words, e);
    }
  }

  static Optional<String> wordsFor(String format) {
    return ALL.stream()
        .filter(known -> known.format.equals(format))
        .map(ValueType::words)
        .findAny();
  }

  @Override
  public String getName() {
    return format;
  }

  @Override
  public boolean matches(ExecutionContext run, SchemaContext schema, JsonNode value) {
    // Each failure costs an exception, and a body with this many is refused anyway.
    boolean moot = run.getErrors().size() > 10_000;
    try {
      return moot || !value.isString() && !value.isNumber() || parse(value.asString()) != null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Java also reads years such as -0001 and +10000, which OpenAPI's dates do not have. */
  private static LocalDate date(String text) {
    return LocalDate.parse(in("\\d.*", text));
  }

  private static OffsetDateTime moment(String text) {
    return OffsetDateTime.parse(in("(?i)\\d.*T\\d\\d:\\d\\d:\\d\\d.*(Z|:\\d\\d)", text));
  }

  private static Number unrounded(Number read, String text) {
    BigDecimal sent = new BigDecimal(text).stripTrailingZeros();
    BigDecimal held = new BigDecimal(read.doubleValue()).round(new MathContext(sent.precision()));
    if (held.compareTo(sent) != 0) {
      throw new ArithmeticException(text + " would become " + read);
    }
    return read;
  }

  private static String in(String pattern, String text) {
    if (!text.matches(pattern)) {
      throw new IllegalArgumentException(text + " does not match " + pattern);
    }
    return text;
  }
}
