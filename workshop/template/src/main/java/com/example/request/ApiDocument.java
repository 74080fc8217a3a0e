package com.example.request;

import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;

/** Looks things up in the OpenAPI document that Liberty serves. */
public final class ApiDocument {

  /** Static, because the filter that sets it is not a CDI bean. Null while OpenAPI is off. */
  public static volatile OpenAPI current;

  static Optional<RequestBody> requestBody(String method, UriInfo request) {
    return Optional.ofNullable(current).map(OpenAPI::getPaths).stream()
        .flatMap(paths -> paths.getPathItems().entrySet().stream())
        .filter(path -> matches(path.getKey(), request))
        .flatMap(path -> path.getValue().getOperations().entrySet().stream())
        .filter(operation -> operation.getKey().name().equals(method))
        .findFirst()
        .map(operation -> operation.getValue().getRequestBody())
        .map(body -> body.getRef() == null ? body : sharedBody(body.getRef()));
  }

  private static RequestBody sharedBody(String ref) {
    return current.getComponents().getRequestBodies().get(nameIn(ref));
  }

  static Schema schema(String ref) {
    return ref == null ? null : current.getComponents().getSchemas().get(nameIn(ref));
  }

  private static String nameIn(String ref) {
    return ref.substring(ref.lastIndexOf('/') + 1);
  }

  /** The document's path may start with the application's, which the request's leaves out. */
  private static boolean matches(String documented, UriInfo request) {
    String path = documented.replaceFirst("/$", "");
    for (var parameter : request.getPathParameters().entrySet()) {
      path = path.replace("{" + parameter.getKey() + "}", parameter.getValue().get(0));
    }
    String own = "";
    for (var segment : request.getPathSegments()) {
      own += segment.getPath().isEmpty() ? "" : "/" + segment.getPath();
    }
    String base = request.getBaseUri().getPath().replaceFirst("/$", "");
    return path.endsWith(own) && (base + own).endsWith(path);
  }
}
