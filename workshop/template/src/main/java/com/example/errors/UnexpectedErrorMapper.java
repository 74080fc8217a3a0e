package com.example.errors;

import com.example.model.ErrorMessage;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Sends a bug's details to the log. Without this, Liberty sends them to the caller. */
@Provider
public class UnexpectedErrorMapper implements ExceptionMapper<Exception> {

  private static final Logger LOG = Logger.getLogger(UnexpectedErrorMapper.class.getName());

  @Override
  public Response toResponse(Exception failure) {
    LOG.log(Level.SEVERE, "A request failed.", failure);
    return Response.serverError()
        .type(MediaType.APPLICATION_JSON)
        .entity(new ErrorMessage("The service failed. Its log says why."))
        .build();
  }
}
