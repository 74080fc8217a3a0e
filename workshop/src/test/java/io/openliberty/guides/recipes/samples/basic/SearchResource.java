package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Path("search")
@Produces(MediaType.APPLICATION_JSON)
public class SearchResource {
  @GET
  @APIResponse(
      responseCode = "200",
      description = "The titles that match.",
      content =
          @Content(
              schema = @Schema(implementation = String[].class),
              examples = {
                @ExampleObject(name = "found", summary = "One match", value = "[\"Emma\"]"),
                @ExampleObject(name = "none", summary = "No match", value = "[]")
              }))
  public List<String> searchTitles(
      @Parameter(
              examples = {
                @ExampleObject(name = "found", value = "Em"),
                @ExampleObject(name = "none", value = "Ulysses")
              })
          @QueryParam("q")
          @DefaultValue("")
          String text) {
    return Stream.of("Emma", "Persuasion").filter(title -> title.contains(text)).toList();
  }
}
