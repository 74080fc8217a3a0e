package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

public interface GreetingApi {
  @GET
  @Produces(MediaType.TEXT_PLAIN)
  @Operation(operationId = "sayHello", summary = "Say hello")
  @APIResponse(responseCode = "200", description = "A greeting.")
  String greet();
}
