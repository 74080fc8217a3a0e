package io.openliberty.guides.recipes.samples.basic;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbException;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** Shows how a patch is applied. A real service would also store the result. */
@Path("profile")
@Produces(MediaType.APPLICATION_JSON)
public class ProfileResource {
  public record Profile(String name, String phone) {}

  /** Only describes the patch: nothing creates one. */
  record ProfilePatch(
      @Schema(nullable = true) String name, @Schema(nullable = true) String phone) {}

  private static final Jsonb JSONB = JsonbBuilder.create();
  private static final Profile STORED = new Profile("Ada", "555-0100");

  @PATCH
  @Consumes("application/merge-patch+json")
  @RequestBodySchema(ProfilePatch.class)
  @APIResponse(responseCode = "200", description = "The changed profile.")
  @APIResponse(responseCode = "400", ref = "BadRequest")
  public Profile changeProfile(JsonObject patch) {
    JsonObject stored = JSONB.fromJson(JSONB.toJson(STORED), JsonObject.class);
    JsonValue changed = Json.createMergePatch(patch).apply(stored);
    try {
      return JSONB.fromJson(changed.toString(), Profile.class);
    } catch (JsonbException e) {
      throw new BadRequestException(
          Response.status(400).entity(new Problem("The patch does not fit a profile.")).build(), e);
    }
  }
}
