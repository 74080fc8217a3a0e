package com.acme.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Each operation returns the parameters that it was given. */
@RequestScoped
@Path("parameters")
@Produces("application/json")
public class Parameters {

  @Schema(type = SchemaType.STRING, pattern = "R\\d+", implementation = String.class)
  public record Rack(String name) {
    public Rack {
      if (!name.matches("R\\d+")) {
        throw new IllegalArgumentException("must be R and a number");
      }
    }
  }

  public enum Order {
    ASC,
    DESC;

    public static Order fromString(String text) {
      return valueOf(text.toUpperCase(Locale.ROOT));
    }
  }

  public static class Paging {
    @QueryParam("per-page")
    @Min(1)
    public Integer perPage;
  }

  @GET
  public List<String> all(
      @QueryParam("day") LocalDate day,
      @QueryParam("at") Instant at,
      @QueryParam("due") OffsetDateTime due,
      @QueryParam("loan") Duration loan,
      @QueryParam("zone") ZoneId zone,
      @QueryParam("id") UUID id,
      @QueryParam("cost") BigDecimal cost,
      @QueryParam("size") Models.Size size,
      @QueryParam("signed") Boolean signed,
      @QueryParam("copies") @Min(1) Integer n,
      @QueryParam("rack") Rack rack,
      @QueryParam("order") Order order,
      @QueryParam("row") Character row,
      @HeaderParam("X-Since") LocalDate since,
      @Valid @BeanParam Paging paging) {
    return Stream.of(
            day,
            at,
            due,
            loan,
            zone,
            id,
            cost,
            size,
            signed,
            n,
            rack,
            order,
            row,
            since,
            paging.perPage)
        .filter(Objects::nonNull)
        .map(Object::toString)
        .toList();
  }

  @POST
  @Path("form")
  @Consumes("application/x-www-form-urlencoded")
  public List<Object> form(
      @FormParam("gift") boolean gift,
      @FormParam("count") int count,
      @FormParam("days") @DefaultValue("7") int days,
      @FormParam("note") String note) {
    return List.of(gift, count, days, note);
  }

  @GET
  @Path("plain")
  public List<String> plain(@QueryParam("q") String q) {
    return List.of(String.valueOf(q));
  }

  @GET
  @Path("shelf/{number}")
  public List<Integer> shelf(@PathParam("number") @Min(1) int number) {
    return List.of(number);
  }

  @GET
  @Path("on/{day}")
  public List<Object> on(
      @PathParam("day") LocalDate day,
      @QueryParam("count") int count,
      @QueryParam("also") List<LocalDate> also) {
    return List.of(day, count, also);
  }
}
