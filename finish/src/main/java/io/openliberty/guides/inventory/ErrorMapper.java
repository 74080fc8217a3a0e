package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.model.ErrorMessage;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Gives every error status a JSON body that says what went wrong. */
@Provider
public class ErrorMapper implements ExceptionMapper<WebApplicationException> {

  @Override
  public Response toResponse(WebApplicationException failure) {
    // Liberty's own messages name its classes, or call a 403 "Unauthorized".
    boolean ours = !("" + failure.getMessage()).matches("(?s)null|RESTEASY.*|(.* : )?Unauthorized");
    String reason = failure.getResponse().getStatusInfo().getReasonPhrase();
    return Response.fromResponse(failure.getResponse())
        .type(MediaType.APPLICATION_JSON)
        .entity(new ErrorMessage(ours ? failure.getMessage() : reason))
        .build();
  }
}
