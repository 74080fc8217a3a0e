package com.example;

import com.example.model.Greeting;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@ApplicationScoped
@Path("greeting")
@Produces(MediaType.APPLICATION_JSON)
public class GreetingResource {

  private volatile Greeting current = new Greeting("Hello!");

  @GET
  @Operation(operationId = "getGreeting", summary = "Read the greeting")
  @APIResponse(responseCode = "200", description = "The greeting.")
  public Greeting getGreeting() {
    return current;
  }

  @PUT
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(operationId = "setGreeting", summary = "Change the greeting")
  @APIResponse(responseCode = "200", description = "The new greeting.")
  public Greeting setGreeting(@Valid Greeting greeting) {
    current = greeting;
    return greeting;
  }
}
