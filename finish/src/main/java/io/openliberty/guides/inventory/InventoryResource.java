package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.model.ErrorMessage;
import io.openliberty.guides.inventory.model.InventoryList;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@RequestScoped
@Path("systems")
@Produces(MediaType.APPLICATION_JSON)
public class InventoryResource {

  @Inject InventoryManager manager;

  @GET
  @Path("{hostname}")
  @Operation(
      operationId = "getPropertiesForHost",
      summary = "Visit a host",
      description = "Fetches the host's JVM properties and records them in the inventory.")
  @APIResponse(responseCode = "200", description = "The host's properties.")
  @APIResponse(
      responseCode = "400",
      description = "The hostname is malformed.",
      content = @Content(schema = @Schema(implementation = ErrorMessage.class)))
  @APIResponse(
      responseCode = "404",
      content = @Content(schema = @Schema(implementation = ErrorMessage.class)))
  @APIResponse(
      responseCode = "5XX",
      description = "The host sent an invalid response (502), or timed out (504).",
      content = @Content(schema = @Schema(implementation = ErrorMessage.class)))
  public Map<String, String> getPropertiesForHost(
      @Parameter(description = "A name or IP, with an optional port.", example = "localhost")
          @PathParam("hostname")
          String hostname) {
    return manager.visit(hostname);
  }

  @GET
  @Operation(operationId = "listContents", summary = "List the visited hosts")
  @APIResponse(responseCode = "200", description = "The whole inventory.")
  public InventoryList listContents() {
    return manager.list();
  }
}
