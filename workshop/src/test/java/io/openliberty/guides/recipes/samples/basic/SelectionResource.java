package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.Explode;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterStyle;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

@Path("selection")
@Produces(MediaType.APPLICATION_JSON)
public class SelectionResource {
  public record Selection(List<String> isbns, List<String> genres) {}

  @GET
  public Selection echoSelection(
      @QueryParam("isbn") List<String> isbns,
      @Parameter(
              style = ParameterStyle.FORM,
              explode = Explode.FALSE,
              schema = @Schema(implementation = String[].class))
          @QueryParam("genres")
          String genres) {
    return new Selection(isbns, genres == null ? List.of() : List.of(genres.split(",")));
  }
}
