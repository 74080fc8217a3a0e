package io.openliberty.guides.recipes.pitfalls.admin;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("status")
@Produces(MediaType.TEXT_PLAIN)
public class StatusResource {
  @GET
  public String getStatus() {
    return "up";
  }
}
