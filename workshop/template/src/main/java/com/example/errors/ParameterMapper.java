package com.example.errors;

import com.example.ErrorMapper;
import com.example.model.ErrorMessage;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Map;
import java.util.regex.Pattern;

/** Names a parameter that cannot be converted. Without this, a bad query value is a bare 404. */
@Provider
public class ParameterMapper implements ExceptionMapper<ClientErrorException> {

  /** Liberty gives the name only in its message. A bad path stays a 404: nothing is there. */
  private static final Pattern NAME =
      Pattern.compile("^RESTEASY003870.*?rs\\.(Query|Header|Cookie|Form)Param\\(\"(.+?)\"");

  @Override
  public Response toResponse(ClientErrorException failure) {
    var name = NAME.matcher(String.valueOf(failure.getMessage()).replace("&quot;", "\""));
    if (name.find()) {
      String rule = BadRequests.ruleBehind(failure).orElse("must fit its schema in /openapi");
      return BadRequests.ofFields(Map.of(name.group(2), rule)).getResponse();
    }
    Response other = new ErrorMapper().toResponse(failure);
    return other.getStatus() == 400 && other.getEntity() instanceof ErrorMessage message
        ? BadRequests.ofBody(message.error()).getResponse()
        : other;
  }
}
