package io.openliberty.guides.recipes.samples.basic;

import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.DiscriminatorMapping;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.media.SchemaProperty;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("payments")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Payments")
public class PaymentResource {
  @JsonbTypeInfo(
      key = "kind",
      value = {
        @JsonbSubtype(alias = "card", type = Card.class),
        @JsonbSubtype(alias = "cash", type = Cash.class)
      })
  @Schema(
      oneOf = {Card.class, Cash.class},
      discriminatorProperty = "kind",
      discriminatorMapping = {
        @DiscriminatorMapping(value = "card", schema = Card.class),
        @DiscriminatorMapping(value = "cash", schema = Cash.class)
      })
  public sealed interface Payment {}

  @Schema(
      requiredProperties = {"kind", "lastDigits"},
      properties = @SchemaProperty(name = "kind", type = SchemaType.STRING, enumeration = "card"))
  public record Card(String lastDigits) implements Payment {}

  @Schema(
      requiredProperties = {"kind", "cents"},
      properties = @SchemaProperty(name = "kind", type = SchemaType.STRING, enumeration = "cash"))
  public record Cash(int cents) implements Payment {}

  @GET
  public List<Payment> listPayments() {
    return List.of(new Card("4242"), new Cash(250));
  }

  @POST
  public Payment echoPayment(Payment payment) {
    return payment;
  }
}
