package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

@Path("shelf")
@Produces(MediaType.APPLICATION_JSON)
public class ShelfResource {
  public record Shelf(String code, @Schema(deprecated = true) String room) {}

  @GET
  @Deprecated
  @Operation(description = "Use `/api/catalog` instead.")
  public Shelf findShelf(@Parameter(deprecated = true) @QueryParam("room") String room) {
    return new Shelf("A1", room);
  }
}
