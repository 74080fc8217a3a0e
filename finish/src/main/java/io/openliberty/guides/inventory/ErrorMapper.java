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
    Response response = failure.getResponse();
    String message = failure.getMessage();
    if (message == null || isFromLiberty(message)) {
      message = response.getStatusInfo().getReasonPhrase();
    }
    return Response.fromResponse(response)
        .type(MediaType.APPLICATION_JSON)
        .entity(new ErrorMessage(message))
        .build();
  }

  /** Liberty's own messages would confuse a client: they name classes, or misname a 403. */
  private static boolean isFromLiberty(String message) {
    return message.startsWith("RESTEASY") || message.equals("Unauthorized");
  }
}
