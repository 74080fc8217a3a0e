package com.example.errors;

import com.example.model.InvalidRequest;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;

/** Every 400 has the same shape, whichever check refused the request. */
final class BadRequests {

  private BadRequests() {}

  static Response ofBody(String error) {
    return of(new InvalidRequest(error, Map.of()));
  }

  static Response ofFields(Map<String, String> fields) {
    return of(new InvalidRequest("The request is not valid.", fields));
  }

  private static Response of(InvalidRequest body) {
    return Response.status(Response.Status.BAD_REQUEST)
        .type(MediaType.APPLICATION_JSON)
        .entity(body)
        .build();
  }
}
