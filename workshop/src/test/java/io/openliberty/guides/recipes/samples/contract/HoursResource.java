package io.openliberty.guides.recipes.samples.contract;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** Carries no OpenAPI annotation: the static file is the whole document. */
@Path("hours")
@Produces(MediaType.APPLICATION_JSON)
public class HoursResource {
  public record Hours(int opens, int closes) {}

  @GET
  @Path("weekdays")
  public Hours weekdays() {
    return new Hours(9, 18);
  }

  @GET
  @Path("weekends")
  public Hours weekends() {
    return new Hours(10, 14);
  }
}
