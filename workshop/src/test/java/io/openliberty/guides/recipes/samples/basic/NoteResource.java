package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** One note, in plain text. */
@Path("note")
@Consumes(MediaType.TEXT_PLAIN)
@Produces(MediaType.TEXT_PLAIN)
public class NoteResource {
  private static volatile String note = "";

  @GET
  @APIResponse(responseCode = "200", description = "The note.")
  @APIResponse(responseCode = "404")
  public String readNote() {
    if (note.isEmpty()) {
      throw new NotFoundException();
    }
    return note;
  }

  @PUT
  public void replaceNote(String text) {
    note = text;
  }

  @POST
  @APIResponse(responseCode = "204", description = "The line is added.")
  public void appendLine(@RequestBody(required = false) String text) {
    note += text + "\n";
  }

  @DELETE
  @Extension(name = "x-audience", value = "staff")
  public void clearNote() {
    note = "";
  }

  @GET
  @Path("length")
  @Operation(hidden = true)
  public int measureNote() {
    return note.length();
  }
}
