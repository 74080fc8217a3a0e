package com.example.errors;

import com.example.model.ErrorMessage;
import com.example.model.InvalidRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Gives every error a JSON body. The details of a bug go to the log, and not to the client. */
@Provider
public class ErrorMapper implements ExceptionMapper<Exception> {

  @Override
  public Response toResponse(Exception failure) {
    if (!(failure instanceof WebApplicationException expected)) {
      Logger.getLogger(ErrorMapper.class.getName()).log(Level.SEVERE, "A request failed.", failure);
      return toResponse(new WebApplicationException("The service failed. Its log says why."));
    }
    Response response = expected.getResponse();
    String text = expected.getMessage();
    // Liberty's own messages name its classes, or call a 403 "Unauthorized".
    if (text == null || text.startsWith("RESTEASY") || text.equals("Unauthorized")) {
      text = response.getStatusInfo().getReasonPhrase();
    }
    Map<String, String> fields = failure instanceof InvalidValues it ? it.fields : Map.of();
    Object body =
        response.getStatus() == 400 ? new InvalidRequest(text, fields) : new ErrorMessage(text);
    return Response.fromResponse(response).type(MediaType.APPLICATION_JSON).entity(body).build();
  }
}
