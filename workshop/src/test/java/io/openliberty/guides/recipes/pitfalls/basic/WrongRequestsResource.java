package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;

/** Requests that are handled otherwise than the document says. */
@Path("requests")
public class WrongRequestsResource {
  public record Book(@NotBlank String title) {}

  @POST
  @Path("books")
  @Consumes(MediaType.APPLICATION_JSON)
  public void addBook(@Valid Book book) {}

  @POST
  @Path("covers")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public void uploadOne(@FormParam("file") EntityPart file) {}

  @PUT
  @Path("covers")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public void uploadAll(List<EntityPart> parts) {}

  @POST
  @Path("captions")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public String echoCaption(List<EntityPart> parts) throws IOException {
    return parts.get(0).getContent(String.class);
  }

  @GET
  @Path("secret")
  @RolesAllowed("member")
  public String readSecret() {
    return "Anyone can read this.";
  }
}
