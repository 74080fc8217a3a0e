package io.openliberty.guides.recipes.samples.naming;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("visit")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class VisitResource {
  public record Visit(String lastSeen) {}

  @GET
  public Visit getVisit() {
    return new Visit("today");
  }

  @PUT
  public Visit echoVisit(Visit visit) {
    return visit;
  }
}
