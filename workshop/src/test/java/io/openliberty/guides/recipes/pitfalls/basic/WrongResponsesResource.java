package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** Responses of which the document loses a part. */
@Path("responses")
@Produces(MediaType.APPLICATION_JSON)
public class WrongResponsesResource {
  public static class GoneException extends RuntimeException {}

  public static class BurntException extends GoneException {}

  @Provider
  public static class GoneMapper implements ExceptionMapper<GoneException> {
    @Override
    @APIResponse(responseCode = "410", description = "It is gone.")
    public Response toResponse(GoneException failure) {
      return Response.status(410).build();
    }
  }

  @GET
  @Path("undeclared")
  public String undeclared() {
    throw new GoneException();
  }

  @GET
  @Path("subclass")
  public String subclass() throws BurntException {
    throw new BurntException();
  }

  @GET
  @Path("unnamed")
  @APIResponse(
      responseCode = "200",
      description = "Titles.",
      content = @Content(examples = @ExampleObject(value = "[\"Emma\"]")))
  public List<String> unnamed() {
    return List.of();
  }

  @GET
  @Path("undescribed")
  @APIResponse(responseCode = "404")
  public String undescribed() {
    throw new NotFoundException();
  }
}
