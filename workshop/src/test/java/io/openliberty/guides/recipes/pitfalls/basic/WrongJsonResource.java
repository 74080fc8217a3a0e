package io.openliberty.guides.recipes.pitfalls.basic;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Responses that do not fit their schemas. */
@Path("json")
@Produces(MediaType.APPLICATION_JSON)
public class WrongJsonResource {
  public record Reader(
      @JsonProperty("last_seen") String lastSeen,
      @Schema(name = "full_name") String fullName,
      @Schema(hidden = true) String pin) {}

  public record OldTimes(Date old, LocalDateTime local, ZonedDateTime zoned) {}

  @GET
  @Path("reader")
  public Reader getReader() {
    return new Reader("today", "Ada", "1234");
  }

  @GET
  @Path("times")
  public OldTimes getTimes() {
    ZonedDateTime at = ZonedDateTime.parse("2020-01-02T03:04:05+01:00[Europe/Paris]");
    return new OldTimes(Date.from(at.toInstant()), at.toLocalDateTime(), at);
  }
}
