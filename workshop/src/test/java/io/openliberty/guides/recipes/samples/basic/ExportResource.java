package io.openliberty.guides.recipes.samples.basic;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.headers.Header;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Path("export")
public class ExportResource {
  @GET
  @Produces("text/csv")
  @APIResponse(
      responseCode = "200",
      description = "The catalog, as a file.",
      headers =
          @Header(
              name = "Content-Disposition",
              description = "Suggests a name for the file.",
              schema = @Schema(type = SchemaType.STRING)),
      content = @Content(schema = @Schema(type = SchemaType.STRING, format = "binary")))
  public Response exportCatalog() {
    StreamingOutput file = out -> out.write("isbn,title\n1,Emma".getBytes(UTF_8));
    return Response.ok(file)
        .header("Content-Disposition", "attachment; filename=catalog.csv")
        .build();
  }
}
