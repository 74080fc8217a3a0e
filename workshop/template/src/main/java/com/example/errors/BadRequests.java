package com.example.errors;

import com.example.model.InvalidRequest;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Every 400 has the same shape, whichever check refused the request. */
final class BadRequests {

  private static final String PLATFORM =
      "(java|jdk|sun|jakarta|com\\.ibm|tools\\.jackson|org\\.(eclipse|jboss|glassfish))\\..*";

  static BadRequestException ofBody(String error) {
    return of(new InvalidRequest(error, Map.of()));
  }

  /** The empty path is the whole body's. */
  static BadRequestException ofFields(Map<String, String> fields) {
    return fields.containsKey("")
        ? ofBody("The body " + fields.get("") + ".")
        : of(new InvalidRequest("The request is not valid.", fields));
  }

  private static BadRequestException of(InvalidRequest body) {
    Response answer = Response.status(400).type("application/json").entity(body).build();
    return new BadRequestException(answer);
  }

  /** What your own code threw, as from a constructor. The platform's words name Java classes. */
  static Optional<String> ruleBehind(Throwable failure) {
    return causes(failure).filter(BadRequests::isRule).findFirst().map(Throwable::getMessage);
  }

  private static boolean isRule(Throwable cause) {
    StackTraceElement[] trace = cause.getStackTrace();
    String thrower = trace.length == 0 ? "" : trace[0].getClassName();
    boolean bug = cause instanceof NullPointerException || cause instanceof ClassCastException;
    return thrower.equals(Objects.class.getName()) || !bug && !thrower.matches(PLATFORM);
  }

  static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure.getCause(), Objects::nonNull, Throwable::getCause);
  }
}
