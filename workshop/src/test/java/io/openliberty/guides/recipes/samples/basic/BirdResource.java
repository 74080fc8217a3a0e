package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Path("bird")
@Produces(MediaType.APPLICATION_JSON)
public class BirdResource {
  public static class Animal {
    public String name = "Robin";
  }

  @Schema(allOf = {Animal.class, Bird.class})
  public static class Bird extends Animal {
    public int wings = 2;
  }

  @GET
  public Bird getBird() {
    return new Bird();
  }
}
