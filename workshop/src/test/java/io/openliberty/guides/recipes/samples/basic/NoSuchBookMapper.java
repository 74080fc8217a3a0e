package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Provider
public class NoSuchBookMapper implements ExceptionMapper<NoSuchBookException> {
  @Override
  @APIResponse(
      responseCode = "404",
      description = "There is no such book.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Problem.class)))
  public Response toResponse(NoSuchBookException failure) {
    return Response.status(404)
        .type(MediaType.APPLICATION_JSON)
        .entity(new Problem(failure.getMessage()))
        .build();
  }
}
