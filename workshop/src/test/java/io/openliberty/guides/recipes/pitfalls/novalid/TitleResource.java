package io.openliberty.guides.recipes.pitfalls.novalid;

import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;

/** Lacks {@code @Valid} on its parameter. */
@Path("titles")
@Consumes(MediaType.APPLICATION_JSON)
public class TitleResource {
  public record Title(@NotBlank String text) {}

  @POST
  public void addTitle(Title title) {}
}
