package io.openliberty.guides.checker.rule;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.analysis.BodyValue;
import io.openliberty.guides.checker.analysis.BodyValue.Position;
import io.openliberty.guides.checker.document.Node;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;

@RuleInfo(
    name = "date-format",
    level = Level.MISTAKE,
    otherLevelIf = "the text depends on the time zone, or " + JsonRule.IF_CUSTOMIZED,
    summary = "JSON-B writes a date that its documented format rejects.",
    explanation = "A date has no time, and a date-time needs an offset.",
    recipe = "recipes/json.adoc#dates")
final class DateFormat extends JsonRule {

  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.parse("2020-01-22T03:04:05+01:00[Europe/Paris]");
  private static final String IN_UTC = "2020-01-22T02:04:05Z[UTC]";
  private static final String IN_MILLIS = "##time-in-millis";

  /** How JSON-B writes the sample in each type. */
  private static final Map<String, String> WRITTEN =
      Map.of(
          "java.util.Date", IN_UTC,
          "java.sql.Timestamp", IN_UTC,
          "java.sql.Date", "2020-01-22Z",
          "java.util.Calendar", SAMPLE.toString(),
          "java.time.ZonedDateTime", SAMPLE.toString(),
          "java.time.LocalDateTime", SAMPLE.toLocalDateTime().toString(),
          "java.time.LocalDate", SAMPLE.toLocalDate().toString(),
          "java.time.OffsetDateTime", SAMPLE.toOffsetDateTime().toString(),
          "java.time.Instant", SAMPLE.toInstant().toString());

  @Override
  void check() {
    for (BodyValue value : bodies.values()) {
      String format = document.keyword(value.schema(), "format").text();
      List<String> forms =
          value.isSent() && format.matches("date|date-time") && hasDefaultJson(value)
              ? written(value)
              : List.of();
      if (!forms.isEmpty() && forms.stream().allMatch(it -> isRejected(value.schema(), it))) {
        predict(value.schema(), value.origin())
            .cause(
                "JSON-B sends %s, a %s, like %s, which the documented format %s rejects.",
                value.name(), value.type(), quote(forms.get(0)), format)
            .fix("Describe what is sent, with %s", description(value, forms.get(0)))
            .orChangeService(
                "Use Instant, OffsetDateTime or LocalDate, without a @JsonbDateFormat.")
            .hintIf(value.type().name().toString().matches(".*(ZonedDateTime|Calendar|sql\\..*)"));
      }
    }
  }

  private String description(BodyValue value, String written) {
    if (value.position() == Position.ITEM) {
      // No annotation reaches the values of a map, or the items of a list within another.
      BodyValue holder = value.holder();
      return holder.position() == Position.PROPERTY
              && document.types(holder.schema()).contains("array")
          ? "@Schema(type = SchemaType.ARRAY, implementation = String.class)"
          : "a filter that replaces the schema at %s with a new one of type string."
              .formatted(value.schema());
    }
    if (datePattern(value).orElse("").equals(IN_MILLIS)) {
      return "@Schema(type = SchemaType.INTEGER, implementation = Long.class)";
    }
    String format =
        datePattern(value)
            .orElse(written.matches("[\\d:T-]+") ? "date-time-local" : "date-time-zoned");
    String example = document.isVersion30() ? "example" : "examples";
    return "@Schema(format = %s, %s = %s)".formatted(quote(format), example, quote(written));
  }

  private boolean isRejected(Node schema, String date) {
    return document.violations(schema, JsonNodeFactory.instance.stringNode(date)).stream()
        .anyMatch(it -> it.keyword().equals("format"));
  }

  /** A pattern can give a valid form in one zone, and not in another. */
  private List<String> written(BodyValue value) {
    String byDefault = WRITTEN.get(value.type().name().toString());
    Optional<String> pattern = datePattern(value);
    if (byDefault == null || pattern.isEmpty()) {
      return Stream.ofNullable(byDefault).toList();
    }
    if (pattern.get().equals(IN_MILLIS)) {
      return List.of(String.valueOf(SAMPLE.toInstant().toEpochMilli()));
    }
    try {
      DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern.get(), Locale.ROOT);
      return List.of(
          formatter.format(SAMPLE.withZoneSameInstant(ZoneOffset.UTC)), formatter.format(SAMPLE));
    } catch (IllegalArgumentException | DateTimeException e) {
      return List.of();
    }
  }
}
