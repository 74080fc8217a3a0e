package io.openliberty.guides.recipes.pitfalls.basic;

import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** Has the OpenAPI annotations, but not those of Jakarta REST. */
public interface GreetingApi {
  @Operation(summary = "Say hello")
  @APIResponse(responseCode = "200", description = "A greeting.")
  String greet();
}
