package com.acme.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.EntityPart;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.DiscriminatorMapping;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;

/** Models about which the schema is wrong or silent. Each operation returns what it has read. */
@RequestScoped
@Path("models")
@Consumes("application/json")
@Produces("application/json")
public class Shipments {

  public record Price(BigDecimal amount, String currency) {}

  public static class PriceAsText implements JsonbAdapter<Price, String> {
    @Override
    public String adaptToJson(Price price) {
      return price.amount() + " " + price.currency();
    }

    @Override
    public Price adaptFromJson(String text) {
      String[] parts = text.split(" ");
      if (parts.length != 2) {
        throw new IllegalArgumentException("must be an amount and a currency");
      }
      return new Price(new BigDecimal(parts[0]), parts[1]);
    }
  }

  public static class YesOrNo implements JsonbAdapter<Boolean, String> {
    @Override
    public String adaptToJson(Boolean yes) {
      return yes ? "Y" : "N";
    }

    @Override
    public Boolean adaptFromJson(String text) {
      return text.equals("Y");
    }
  }

  public static class LowerCase implements JsonbAdapter<Models.Size, String> {
    @Override
    public String adaptToJson(Models.Size size) {
      return size.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Models.Size adaptFromJson(String text) {
      return Models.Size.valueOf(text.toUpperCase(Locale.ROOT));
    }
  }

  public static class Driver {
    public Date hired = new Date(1_600_000_000_000L);
    public ZonedDateTime seen = ZonedDateTime.parse("2031-07-01T09:00:00+02:00[Europe/Rome]");
    public YearMonth expires = YearMonth.of(2032, 3);
    public byte[] badge = {1, -2};
    public double balance = -0.0;
    public Map<Models.Size, Integer> crates = Map.of(Models.Size.SMALL, 2);

    @JsonbDateFormat("dd.MM.yyyy")
    public LocalDate born = LocalDate.of(1985, 3, 9);

    @JsonbDateFormat(JsonbDateFormat.TIME_IN_MILLIS)
    public Date paid = new Date(1_600_000_000_000L);

    @JsonbNumberFormat(value = "#,##0.00", locale = "en-US")
    public Double miles = 1234.5;

    @JsonbTypeAdapter(PriceAsText.class)
    public Price wage = new Price(new BigDecimal("21.50"), "EUR");

    @JsonbTypeAdapter(YesOrNo.class)
    public Boolean insured = true;

    @JsonbTypeAdapter(LowerCase.class)
    public Models.Size van = Models.Size.LARGE;
  }

  public record Position(@NotNull double north, @Schema(required = true) boolean exact) {}

  @JsonbTypeInfo(
      key = "by",
      value = {
        @JsonbSubtype(alias = "road", type = Road.class),
        @JsonbSubtype(alias = "sea", type = Sea.class)
      })
  @Schema(
      oneOf = {Road.class, Sea.class},
      discriminatorProperty = "by",
      discriminatorMapping = {
        @DiscriminatorMapping(value = "road", schema = Road.class),
        @DiscriminatorMapping(value = "sea", schema = Sea.class)
      })
  public sealed interface Leg {}

  public record Road(@NotNull Integer lanes, LocalDate day, List<Leg> then) implements Leg {}

  public record Sea(@NotBlank String port, List<Leg> then) implements Leg {}

  public static class Label {
    @Min(1)
    @JsonbProperty("höhe")
    public int height = 1;

    @NotBlank private String code = "a";
    private String note = "as before";

    @JsonbProperty("label_code")
    public String getCode() {
      return code;
    }

    @JsonbProperty("label_code")
    public void setCode(String code) {
      this.code = code;
    }

    public String getNote() {
      return note;
    }

    public void setNote(String note) {
      this.note = note == null ? "erased" : note;
    }

    public void setPin(int pin) {
      if (pin < 0) {
        throw new IllegalArgumentException("has no sign");
      }
    }
  }

  public record Shipment(
      @Valid Leg route,
      @JsonbProperty("all_labels") List<@Valid Label> labels,
      List<Double> weights,
      List<@Min(1) Integer> counts,
      Position at) {}

  @GET
  @Path("driver")
  public Driver driver() {
    return new Driver();
  }

  @POST
  @Path("driver")
  public Driver driver(Driver driver) {
    return driver;
  }

  @POST
  @Path("drivers")
  public int drivers(List<Driver> drivers) {
    return drivers.size();
  }

  @POST
  @Path("shipment")
  public Shipment shipment(@Valid Shipment shipment) {
    return shipment;
  }

  @POST
  @Path("number")
  public int number(int number) {
    return number;
  }

  @POST
  @Path("patch")
  @Consumes("application/merge-patch+json")
  @RequestBody(content = @Content(schema = @Schema(implementation = Position.class)))
  public JsonObject mergePatch(JsonObject patch) {
    return patch;
  }

  @POST
  @Path("patch")
  @Consumes("application/json-patch+json")
  public JsonArray jsonPatch(JsonArray patch) {
    return patch;
  }

  @POST
  @Path("upload")
  @Consumes("multipart/form-data")
  public int upload(List<EntityPart> parts) {
    return parts.size();
  }
}
