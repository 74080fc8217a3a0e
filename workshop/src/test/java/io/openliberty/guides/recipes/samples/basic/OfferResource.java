package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.util.Currency;

@Path("offers")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class OfferResource {
  public record Offer(Sku sku, Money price) {}

  @GET
  @Path("{sku}")
  public Offer findOffer(@PathParam("sku") Sku sku) {
    return new Offer(sku, new Money(new BigDecimal("9.90"), Currency.getInstance("EUR")));
  }

  @POST
  public Offer echoOffer(Offer offer) {
    return offer;
  }
}
