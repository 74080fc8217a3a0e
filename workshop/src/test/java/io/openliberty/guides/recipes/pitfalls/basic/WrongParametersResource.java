package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

/** Parameters and operations of which the document loses a part. */
@Path("parameters")
@Produces(MediaType.TEXT_PLAIN)
public class WrongParametersResource {
  public static class Drawer {
    @GET
    @Produces(MediaType.TEXT_PLAIN)
    public String openDrawer() {
      return "open";
    }
  }

  @GET
  @Path("vault")
  public String openVault(
      @Parameter(required = true) @HeaderParam("Authorization") String token,
      @HeaderParam("Accept") String accept,
      @HeaderParam("Content-Type") String type,
      @HeaderParam("X-Branch") String branch) {
    return token == null ? "No token came." : "A token came.";
  }

  @POST
  @Path("form")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public String signUp(
      @Schema(required = true) @FormParam("name") String name,
      @NotNull @FormParam("mail") String mail) {
    return name;
  }

  @Path("drawer")
  public Object drawer() {
    return new Drawer();
  }
}
