package io.openliberty.guides.checker.check;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.code.Annotations;
import io.openliberty.guides.checker.code.Code;
import io.openliberty.guides.checker.code.JsonTypes;
import io.openliberty.guides.checker.code.Member;
import io.openliberty.guides.checker.document.Validator;
import io.openliberty.guides.checker.facts.Bodies;
import io.openliberty.guides.checker.facts.Facts;
import io.openliberty.guides.checker.finding.Finding;
import io.openliberty.guides.checker.finding.Kind;
import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import tools.jackson.databind.node.JsonNodeFactory;

/** A date that JSON-B writes in a form which its documented format rejects. */
public final class DateFormats {
  private static final Kind KIND = new Kind("date-format", "recipes/json.adoc#dates");
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.parse("2020-01-22T03:04:05+01:00[Europe/Paris]");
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

  public static List<Finding> find(Facts facts) {
    Validator validator = new Validator(facts.document());
    List<Finding> findings = new ArrayList<>();
    for (Bodies.Value value : facts.bodies().values()) {
      String format = facts.document().keyword(value.schema(), "format").text();
      Optional<String> written =
          written(facts, value)
              .filter(
                  any ->
                      value.sent()
                          && format.matches("date|date-time")
                          && WrongTypes.isPlain(facts, value));
      if (written.isPresent()
          && validator
              .violations(value.schema(), JsonNodeFactory.instance.stringNode(written.get()))
              .stream()
              .anyMatch(it -> it.keyword().equals("format"))) {
        findings.add(
            KIND.at(
                    facts.code().place(value.origin()),
                    "JSON-B sends %s, a %s, like %s, which the documented format %s rejects."
                        .formatted(
                            value.name(),
                            JsonTypes.display(value.type()),
                            quote(written.get()),
                            format),
                    "Use Instant, OffsetDateTime or LocalDate as JSON-B writes them. Or give it a @JsonbDateFormat and a @Schema(format) that agree.")
                .about(value.schema().pointer())
                .shows(NamingStrategy.JSON));
      }
    }
    return findings;
  }

  private static Optional<String> written(Facts facts, Bodies.Value value) {
    String plain = WRITTEN.get(value.type().name().toString());
    Optional<String> pattern = pattern(facts, value);
    if (plain == null || pattern.isEmpty()) {
      return Optional.ofNullable(plain);
    }
    try {
      return Optional.of(
          pattern.get().equals("##time-in-millis")
              ? String.valueOf(SAMPLE.toInstant().toEpochMilli())
              : DateTimeFormatter.ofPattern(pattern.get(), Locale.ROOT).format(SAMPLE));
    } catch (IllegalArgumentException | DateTimeException e) {
      return Optional.empty();
    }
  }

  /** From the member, its class or its package. */
  static Optional<String> pattern(Facts facts, Bodies.Value value) {
    ClassInfo owner = Code.classOf(value.origin());
    List<AnnotationInstance> annotations =
        new ArrayList<>(value.member().map(Member::annotations).orElse(List.of()));
    annotations.addAll(owner.declaredAnnotations());
    facts
        .code()
        .own(owner.name().packagePrefix() + ".package-info")
        .ifPresent(it -> annotations.addAll(it.info().declaredAnnotations()));
    return Annotations.find(annotations, "json.bind.annotation.JsonbDateFormat")
        .map(it -> Annotations.text(it, "value"))
        .filter(it -> !it.isEmpty());
  }
}
