package io.openliberty.guides.recipes.pitfalls.lombok;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import lombok.Value;

/** Lombok classes that JSON-B handles otherwise than the document says. */
@Path("badge")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class BadgeResource {
  @Value
  public static class Badge {
    boolean isActive;
  }

  @GET
  public Badge getBadge() {
    return new Badge(true);
  }

  @PUT
  public Badge echoBadge(Badge badge) {
    return badge;
  }
}
