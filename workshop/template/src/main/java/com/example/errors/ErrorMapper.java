package com.example.errors;

import com.example.model.ErrorMessage;
import com.example.model.InvalidRequest;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger.Level;
import java.util.Map;

/** Decides what a client is told of each error. The details of a bug go to the log instead. */
@Provider
public class ErrorMapper implements ExceptionMapper<Exception> {

  @Override
  public Response toResponse(Exception failure) {
    if (!(failure instanceof WebApplicationException expected)) {
      System.getLogger(ErrorMapper.class.getName()).log(Level.ERROR, "A request failed.", failure);
      return toResponse(new WebApplicationException("The service failed. Its log says why."));
    }
    Response response = expected.getResponse();
    String text = expected.getMessage();
    // Liberty's own messages name its classes, or call a 403 "Unauthorized".
    if (text == null || text.startsWith("RESTEASY") || text.equals("Unauthorized")) {
      text = response.getStatusInfo().getReasonPhrase();
    }
    var details = response.hasEntity() ? response.getEntity() : new InvalidRequest(text, Map.of());
    Object body = response.getStatus() == 400 ? details : new ErrorMessage(text);
    return Response.fromResponse(response).type("application/json").entity(body).build();
  }

  /** Throw this for a 400 that says what is wrong with each property or parameter. */
  public static BadRequestException invalid(Map<String, String> fields) {
    var bad = Response.status(400).entity(new InvalidRequest("The request is not valid.", fields));
    return new BadRequestException(bad.type("application/json").build());
  }

  /** The message of what your own code threw on purpose. The platform's messages name classes. */
  public static String ownMessage(Throwable e, String otherwise) {
    String thrower = e.getStackTrace().length == 0 ? "" : e.getStackTrace()[0].getClassName();
    boolean bug = e instanceof NullPointerException || e instanceof IndexOutOfBoundsException;
    if (thrower.equals("java.util.Objects") || thrower.startsWith("com.example.") && !bug) {
      return e.getMessage() == null ? otherwise : e.getMessage();
    }
    return e.getCause() == null ? otherwise : ownMessage(e.getCause(), otherwise);
  }
}
