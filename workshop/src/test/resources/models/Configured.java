package com.acme.shop;

import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** A model that JSON-B reads with a naming strategy, and with adapters that no annotation names. */
@Path("models/visit")
public class Configured {

  public static class Visit {
    @NotNull
    @Min(1)
    public int roomNumber;

    public Models.Size bedSize;
    public Boolean hasPaid;
    public Shipments.Price price;
  }

  @Provider
  public static class Resolver implements ContextResolver<Jsonb> {
    private final Jsonb forVisits =
        JsonbBuilder.create(
            new JsonbConfig()
                .withPropertyNamingStrategy(PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES)
                .withAdapters(
                    new Shipments.LowerCase(),
                    new Shipments.YesOrNo(),
                    new Shipments.PriceAsText()));

    @Override
    public Jsonb getContext(Class<?> type) {
      return type == Visit.class ? forVisits : null;
    }
  }

  @POST
  @Consumes("application/json")
  @Produces("application/json")
  public Visit visit(@Valid Visit visit) {
    return visit;
  }
}
