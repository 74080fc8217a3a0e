package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("greeting")
@Produces(MediaType.TEXT_PLAIN)
public class GreetingResource implements GreetingApi {
  @GET
  @Override
  public String greet() {
    return "Hello";
  }
}
