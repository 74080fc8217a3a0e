package io.openliberty.guides.recipes.samples.validation;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Provider
public class ViolationMapper implements ExceptionMapper<ConstraintViolationException> {
  public record Violations(List<String> errors) {}

  @Override
  @APIResponse(
      responseCode = "400",
      description = "The body breaks a constraint.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Violations.class)))
  public Response toResponse(ConstraintViolationException failure) {
    List<String> errors =
        failure.getConstraintViolations().stream().map(ViolationMapper::describe).sorted().toList();
    return Response.status(400)
        .type(MediaType.APPLICATION_JSON)
        .entity(new Violations(errors))
        .build();
  }

  /** A path such as checkUser.arg0.name starts with the method and its parameter. */
  private static String describe(ConstraintViolation<?> violation) {
    String[] path = violation.getPropertyPath().toString().split("\\.", 3);
    return (path.length == 3 ? path[2] : "request") + ": " + violation.getMessage();
  }
}
