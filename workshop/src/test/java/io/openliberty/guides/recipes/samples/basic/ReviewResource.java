package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Path("reviews")
@Produces(MediaType.APPLICATION_JSON)
public class ReviewResource {
  public record Review(String text, int stars) {}

  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Review previewReview(
      @FormParam("text") @Schema(description = "What the reader thinks.") String text,
      @FormParam("stars") @DefaultValue("3") int stars) {
    return new Review(text, stars);
  }
}
