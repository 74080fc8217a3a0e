package io.openliberty.guides.recipes.pitfalls.basic;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Currency;
import java.util.Locale;

/** Values whose schemas do not describe their JSON. */
@Path("values")
@Produces(MediaType.APPLICATION_JSON)
public class WrongValuesResource {
  public record ShelfId(String code) {
    public static ShelfId valueOf(String text) {
      return new ShelfId(text);
    }
  }

  public record Fee(Currency currency) {}

  @JsonbTypeAdapter(LowerCase.class)
  public enum Wrapping {
    GIFT
  }

  public static class LowerCase implements JsonbAdapter<Wrapping, String> {
    @Override
    public String adaptToJson(Wrapping wrapping) {
      return wrapping.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Wrapping adaptFromJson(String text) {
      return Wrapping.valueOf(text.toUpperCase(Locale.ROOT));
    }
  }

  public enum Size {
    BIG;

    @JsonValue
    public String text() {
      return "big";
    }
  }

  public enum Urgency {
    @JsonbProperty("low")
    LOW
  }

  public record Order(Wrapping wrapping, Size size, Urgency urgency) {}

  @GET
  @Path("shelves/{id}")
  public ShelfId findShelf(@PathParam("id") ShelfId id) {
    return id;
  }

  @POST
  @Path("fees")
  @Consumes(MediaType.APPLICATION_JSON)
  public Fee echoFee(Fee fee) {
    return fee;
  }

  @GET
  @Path("order")
  public Order getOrder() {
    return new Order(Wrapping.GIFT, Size.BIG, Urgency.LOW);
  }
}
