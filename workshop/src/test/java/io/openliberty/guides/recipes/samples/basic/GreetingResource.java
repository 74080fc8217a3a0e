package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.Path;

@Path("hello")
public class GreetingResource implements GreetingApi {
  @Override
  public String greet() {
    return "Hello";
  }
}
