package com.acme.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** The shapes that a learner's next models will have. Each operation returns what it has read. */
@RequestScoped
@Path("models")
@Consumes("application/json")
@Produces("application/json")
public class Models {

  public enum Size {
    SMALL,
    LARGE
  }

  public record Author(@NotBlank String name) {}

  public record Span(LocalDate from, LocalDate to) {
    public Span {
      Objects.requireNonNull(from, "A span needs a start.");
      if (to.isBefore(from)) {
        throw new IllegalArgumentException("A span cannot end before it starts.");
      }
    }
  }

  public record Edition(
      List<@Valid Author> authors,
      Set<Integer> years,
      Map<String, List<@Valid Author>> teams,
      Map<String, Object> extras,
      Boolean signed,
      Double price,
      Float weight,
      Long copies,
      Short shelf,
      Byte floor,
      Character row,
      Map<String, Integer> stock,
      BigInteger serial,
      BigDecimal cost,
      Size size,
      UUID id,
      URI home,
      @Schema(format = "email") String mail,
      LocalDate day,
      Instant at,
      OffsetDateTime due,
      ZonedDateTime zoned,
      LocalDateTime local,
      @Schema(description = "With words of its own.") LocalDateTime described,
      LocalTime opens,
      Duration loan,
      Period term,
      Span span,
      byte[] cover,
      Optional<Integer> rank,
      Edition previous,
      @Schema(nullable = true) Author editor,
      @Min(0) @JsonbProperty("in_stock") Integer inStock) {}

  public static class Order {
    @Schema(readOnly = true, required = true)
    public long number = 7;

    @NotNull public String customer;
    public int count = 1;

    @Schema(nullable = true)
    public String note = "none";

    @Schema(readOnly = true)
    public int getTotal() {
      return 10 * count;
    }
  }

  public record Line(int count, boolean gift, @Schema(required = true) String name) {
    @Schema(readOnly = true)
    public int total() {
      return 10 * count;
    }
  }

  public static class Money {
    private final long cents;

    @JsonbCreator
    public Money(@JsonbProperty("cents") long cents) {
      this.cents = cents;
    }

    public long getCents() {
      return cents;
    }
  }

  @JsonbTypeInfo(
      key = "kind",
      value = {
        @JsonbSubtype(alias = "card", type = Card.class),
        @JsonbSubtype(alias = "cash", type = Cash.class)
      })
  @Schema(oneOf = {Card.class, Cash.class})
  public interface Payment {}

  public static class Card implements Payment {
    public int digits;
  }

  public static class Cash implements Payment {
    public boolean exact;
  }

  public static class Uncreatable {
    public Uncreatable(int needed) {}
  }

  @POST
  @Path("edition")
  public Edition edition(@Valid Edition edition) {
    return edition;
  }

  @POST
  @Path("hidden")
  @Operation(hidden = true)
  public Edition hidden(@Valid Edition edition) {
    return edition;
  }

  /** Its path would match the hidden one's too. */
  @POST
  @Path("{name}")
  public List<Author> authors(@PathParam("name") String name, List<@Valid Author> authors) {
    return authors;
  }

  @POST
  @Path("order")
  public Order order(@Valid Order order) {
    return order;
  }

  @POST
  @Path("line")
  public Line line(Line line) {
    return line;
  }

  @POST
  @Path("money")
  public Money money(Money money) {
    return money;
  }

  @POST
  @Path("payment")
  public Payment payment(Payment payment) {
    return payment;
  }

  @POST
  @Path("optional")
  public Author optional(@RequestBody(required = false) Author author) {
    return author == null ? new Author("nobody") : author;
  }

  @POST
  @Path("uncreatable")
  public void take(Uncreatable body) {}

  @POST
  @Path("throws")
  public Edition fail() {
    throw new IllegalStateException("A secret");
  }

  @POST
  @Path("breaks-its-rule")
  public @NotNull Edition nothing() {
    return null;
  }
}
