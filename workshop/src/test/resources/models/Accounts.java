package com.acme.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonObject;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeDeserializer;
import jakarta.json.bind.serializer.DeserializationContext;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.stream.JsonParser;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Models whose JSON cannot be told from their fields alone. Operations return what they read. */
@RequestScoped
@Path("models")
@Consumes("application/json")
@Produces("application/json")
public class Accounts {

  public static class Epoch implements JsonbAdapter<Instant, Long> {
    @Override
    public Long adaptToJson(Instant time) {
      return time.getEpochSecond();
    }

    @Override
    public Instant adaptFromJson(Long seconds) {
      return Instant.ofEpochSecond(seconds);
    }
  }

  @JsonbTypeAdapter(CashAsNumber.class)
  public record Cash(@NotNull long cents) {}

  public static class CashAsNumber implements JsonbAdapter<Cash, BigDecimal> {
    @Override
    public BigDecimal adaptToJson(Cash cash) {
      return BigDecimal.valueOf(cash.cents(), 2);
    }

    @Override
    public Cash adaptFromJson(BigDecimal amount) {
      if (amount.signum() < 0) {
        throw new IllegalArgumentException("must not be negative");
      }
      return new Cash(amount.movePointRight(2).longValueExact());
    }
  }

  @JsonbTypeDeserializer(TagFromText.class)
  public record Tag(String text) {}

  public static class TagFromText implements JsonbDeserializer<Tag> {
    @Override
    public Tag deserialize(JsonParser parser, DeserializationContext context, Type type) {
      return new Tag(parser.getString());
    }
  }

  @JsonbDateFormat("dd/MM/yyyy")
  public static class Term {
    public LocalDate start;
    public Integer months;
  }

  @JsonbNumberFormat(value = "0.00", locale = "en-US")
  public static class Rate {
    public Double percent;
    public String name;
  }

  public static class Entity<I> {
    private I id;

    public I getId() {
      return id;
    }

    public void setId(I id) {
      this.id = id;
    }
  }

  public static class Owner extends Entity<Long> {
    @JsonbTransient @NotNull private Instant created = Instant.now();
    @NotBlank private String password;
    private final Models.Size size = Models.Size.SMALL;

    @JsonbTransient
    public String getPassword() {
      return password;
    }

    public void setPassword(String password) {
      this.password = password;
    }

    public String getSize() {
      return "quite " + size;
    }
  }

  /** With the accessors that Lombok gives such fields. */
  public static class Member {
    @Schema(readOnly = true)
    private boolean isAdmin;

    @NotNull @AssertTrue private Boolean isAdult;

    public boolean isAdmin() {
      return isAdmin;
    }

    public void setAdmin(boolean admin) {
      isAdmin = admin;
    }

    public Boolean getAdult() {
      return isAdult;
    }

    public void setAdult(Boolean adult) {
      isAdult = adult;
    }

    @NotNull
    public String getGreeting() {
      return "Hi";
    }
  }

  public static class Card {
    @JsonbTransient public Long id;

    @JsonbProperty("id")
    public String publicId;
  }

  public static class Limit {
    @NotNull private final Duration maxWait;

    @JsonbCreator
    public Limit(@JsonbProperty("max_wait") long seconds) {
      maxWait = Duration.ofSeconds(seconds);
    }

    @JsonbProperty("max_wait")
    public long getMaxWait() {
      return maxWait.toSeconds();
    }
  }

  public record Branch(@NotBlank String code) {
    public static final int CODE = 7;
  }

  public record Page<T>(@JsonbProperty("page_items") List<@Valid T> items) {}

  public interface Closing {}

  @Schema(requiredProperties = "text")
  public record Note(
      String text,
      @Schema(required = true, nullable = true) String author,
      @NotNull(groups = Closing.class) String reason) {}

  public record Account(
      @JsonbTypeAdapter(Epoch.class) Instant opened,
      Cash balance,
      List<Cash> debts,
      List<Tag> tags,
      Term term,
      Rate rate,
      @Valid Owner owner,
      @Valid Page<Models.Author> authors,
      Note note,
      @Valid Member member,
      Card card,
      Limit limit,
      Branch branch,
      OptionalDouble share,
      EnumSet<Models.Size> sizes,
      URL home,
      @Schema(readOnly = true) BigDecimal interest) {}

  @POST
  @Path("account")
  public Account account(@Valid Account account) {
    return account;
  }

  public record Tree(Map<String, @Valid Tree> branches, List<@Min(1) Integer> sizes) {}

  @POST
  @Path("tree")
  public void tree(@Valid Tree tree) {}

  @POST
  @Path("object")
  public JsonObject object(JsonObject object) {
    return object;
  }
}
