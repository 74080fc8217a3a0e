package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** Methods whose responses the document does not describe. */
@Path("untyped")
@Produces(MediaType.APPLICATION_JSON)
public class UntypedResource {
  public record Voucher(int number) {}

  @GET
  @Schema(implementation = Voucher.class)
  public Response readVoucher() {
    return Response.ok(new Voucher(1)).build();
  }

  @POST
  @APIResponse(responseCode = "409", description = "None is left.")
  public Response drawVoucher() {
    return Response.ok(new Voucher(2)).build();
  }
}
