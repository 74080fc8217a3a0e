package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.ExternalDocumentation;
import org.eclipse.microprofile.openapi.annotations.callbacks.Callback;
import org.eclipse.microprofile.openapi.annotations.callbacks.CallbackOperation;
import org.eclipse.microprofile.openapi.annotations.enums.Explode;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.servers.Server;

/** Annotations that Liberty ignores, or applies otherwise than one might expect. */
@Path("ignored")
@Produces(MediaType.TEXT_PLAIN)
public class IgnoredResource {
  @GET
  @Path("docs")
  @ExternalDocumentation(url = "https://example.com/handbook")
  public String readDocs() {
    return "docs";
  }

  @GET
  @Path("callback")
  @Callback(
      name = "done",
      callbackUrlExpression = "{$request.query.url}",
      operations = @CallbackOperation(summary = "Has no HTTP method"))
  public String callBack() {
    return "later";
  }

  @GET
  @Path("extension")
  @Server(url = "https://archive.example.com")
  @Extension(name = "x-owner", value = "archive-team")
  public String readArchive() {
    return "archive";
  }

  @GET
  @Path("anonymous")
  @SecurityRequirementsSet({})
  public String readAnonymously() {
    return "news";
  }

  @GET
  @Path("genres")
  public int countGenres(
      @Parameter(explode = Explode.FALSE) @QueryParam("genres") List<String> genres) {
    return genres.size();
  }
}
