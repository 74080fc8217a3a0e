package io.openliberty.guides.recipes.samples.basic;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Encoding;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Path("covers")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(responseCode = "400", ref = "BadRequest")
public class CoverResource {
  /** Only describes the form: nothing creates one. */
  record CoverForm(
      @Schema(required = true, type = SchemaType.STRING, format = "binary") String file,
      String caption) {}

  public record Receipt(String fileName, long bytes, String caption) {}

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @RequestBody(
      content =
          @Content(
              schema = @Schema(implementation = CoverForm.class),
              encoding = @Encoding(name = "file", contentType = "image/png, image/jpeg")))
  @APIResponse(responseCode = "200", description = "What arrived.")
  public Receipt uploadCover(List<EntityPart> parts) throws IOException {
    EntityPart file = find(parts, "file").orElseThrow(CoverResource::noFile);
    Optional<EntityPart> caption = find(parts, "caption");
    try (InputStream content = file.getContent()) {
      // A real service would copy the content to a file whose name it chooses itself.
      return new Receipt(
          file.getFileName().orElse(""),
          content.transferTo(OutputStream.nullOutputStream()),
          caption.isPresent() ? new String(caption.get().getContent().readAllBytes(), UTF_8) : "");
    }
  }

  private static Optional<EntityPart> find(List<EntityPart> parts, String name) {
    return parts.stream().filter(part -> part.getName().equals(name)).findFirst();
  }

  private static BadRequestException noFile() {
    return new BadRequestException(
        Response.status(400).entity(new Problem("The form has no part named file.")).build());
  }
}
