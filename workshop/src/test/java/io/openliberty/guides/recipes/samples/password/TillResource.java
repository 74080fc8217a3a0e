package io.openliberty.guides.recipes.samples.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.security.MessageDigest;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSets;

@Path("till")
@Produces(MediaType.TEXT_PLAIN)
public class TillResource {
  @GET
  @RolesAllowed("staff")
  @SecurityRequirementsSets({
    @SecurityRequirementsSet({
      @SecurityRequirement(name = "password"),
      @SecurityRequirement(name = "keyHeader")
    }),
    @SecurityRequirementsSet({
      @SecurityRequirement(name = "password"),
      @SecurityRequirement(name = "keyCookie")
    })
  })
  @APIResponse(responseCode = "200", description = "What is in the till.")
  @APIResponse(responseCode = "401", description = "The password is missing or wrong.")
  @APIResponse(responseCode = "403", description = "The user is not staff, or the key is wrong.")
  public String readTill(
      @Parameter(hidden = true) @HeaderParam("X-API-Key") String header,
      @Parameter(hidden = true) @CookieParam("key") String cookie) {
    if (!isKey(header) && !isKey(cookie)) {
      throw new ForbiddenException();
    }
    return "The till is empty.";
  }

  private static boolean isKey(String sent) {
    String key = ConfigProvider.getConfig().getValue("desk.key", String.class);
    // Unlike equals, this takes the same time however much of the key is right.
    return sent != null && MessageDigest.isEqual(sent.getBytes(UTF_8), key.getBytes(UTF_8));
  }
}
