package io.openliberty.guides.recipes.samples.basic;

import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Path("times")
@Produces(MediaType.APPLICATION_JSON)
public class TimesResource {
  public record Times(Instant instant, OffsetDateTime offset, LocalDate day, Duration length) {}

  public record FixedTimes(
      @JsonbDateFormat("yyyy-MM-dd'T'HH:mm:ssXXX")
          @Schema(format = "date-time", examples = "2020-01-02T02:04:05Z")
          Date old,
      @JsonbDateFormat("yyyy-MM-dd'T'HH:mm:ssXXX") ZonedDateTime zoned,
      @Schema(format = "date-time-local", examples = "2020-01-02T03:04:05") LocalDateTime local) {}

  private static final ZonedDateTime AT =
      ZonedDateTime.parse("2020-01-02T03:04:05+01:00[Europe/Paris]");

  @GET
  public Times getTimes() {
    return new Times(
        AT.toInstant(), AT.toOffsetDateTime(), AT.toLocalDate(), Duration.ofMinutes(90));
  }

  @GET
  @Path("fixed")
  public FixedTimes getFixedTimes() {
    return new FixedTimes(Date.from(AT.toInstant()), AT, AT.toLocalDateTime());
  }
}
