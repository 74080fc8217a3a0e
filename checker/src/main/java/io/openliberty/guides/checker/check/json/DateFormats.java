package io.openliberty.guides.checker.check.json;

import static io.openliberty.guides.checker.finding.Text.quote;

import io.openliberty.guides.checker.analysis.Bodies;
import io.openliberty.guides.checker.analysis.RuleContext;
import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Property;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Validator;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import tools.jackson.databind.node.JsonNodeFactory;

/** A date that JSON-B writes in a form which its documented format rejects. */
public final class DateFormats {
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.parse("2020-01-22T03:04:05+01:00[Europe/Paris]");
  private static final ZonedDateTime SAMPLE_IN_UTC = SAMPLE.withZoneSameInstant(ZoneOffset.UTC);
  private static final String IN_UTC = "2020-01-22T02:04:05Z[UTC]";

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

  private DateFormats() {}

  public static List<Finding> find(RuleContext context) {
    Validator validator = new Validator(context.document());
    List<Finding> findings = new ArrayList<>();
    for (Bodies.Value value : context.bodies().values()) {
      String format = context.document().keyword(value.schema(), "format").text();
      List<String> forms =
          value.sent()
                  && format.matches("date|date-time")
                  && Predictions.hasDefaultJson(context, value)
              ? written(context, value)
              : List.of();
      if (!forms.isEmpty()
          && forms.stream().allMatch(it -> isRejected(validator, value.schema(), it))) {
        Finding finding =
            Kind.DATE_FORMAT.at(
                context.code().place(value.origin()),
                "JSON-B sends %s, a %s, like %s, which the documented format %s rejects."
                    .formatted(
                        value.name(), JsonTypes.display(value.type()), quote(forms.get(0)), format),
                "Use Instant, OffsetDateTime or LocalDate as JSON-B writes them. Or give it a @JsonbDateFormat and a @Schema(format) that agree.");
        // How these are written depends on the zone that each value has.
        boolean varies =
            value.type().name().toString().matches(".*(ZonedDateTime|Calendar|sql\\..*)");
        Predictions.weigh(context, value.schema(), finding.mistakeIf(!varies))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  private static boolean isRejected(Validator validator, Node schema, String date) {
    return validator.violations(schema, JsonNodeFactory.instance.stringNode(date)).stream()
        .anyMatch(it -> it.keyword().equals("format"));
  }

  /** A pattern can give a valid form in one zone, and not in another. */
  private static List<String> written(RuleContext context, Bodies.Value value) {
    String plain = WRITTEN.get(value.type().name().toString());
    Optional<String> pattern = pattern(context, value);
    if (plain == null || pattern.isEmpty()) {
      return Stream.ofNullable(plain).toList();
    }
    try {
      return pattern.get().equals("##time-in-millis")
          ? List.of(String.valueOf(SAMPLE.toInstant().toEpochMilli()))
          : Stream.of(SAMPLE_IN_UTC, SAMPLE)
              .map(DateTimeFormatter.ofPattern(pattern.get(), Locale.ROOT)::format)
              .toList();
    } catch (IllegalArgumentException | DateTimeException e) {
      return List.of();
    }
  }

  /** From the member, its class or its package. */
  static Optional<String> pattern(RuleContext context, Bodies.Value value) {
    ClassInfo owner = Code.classOf(value.origin());
    List<AnnotationInstance> annotations =
        new ArrayList<>(value.member().map(Property::annotations).orElse(List.of()));
    annotations.addAll(owner.declaredAnnotations());
    context
        .code()
        .own(owner.name().packagePrefix() + ".package-info")
        .ifPresent(it -> annotations.addAll(it.info().declaredAnnotations()));
    return Annotations.find(annotations, "json.bind.annotation.JsonbDateFormat")
        .map(it -> Annotations.text(it, "value"))
        .filter(it -> !it.isEmpty());
  }
}
