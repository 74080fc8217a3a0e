package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** Has a path, which the class that implements it lacks. */
@Path("farewell")
public interface FarewellApi {
  @GET
  @Produces(MediaType.TEXT_PLAIN)
  String part();
}
