package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;

@Path("wishes")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class WishResource {
  @POST
  @APIResponseSchema(
      value = Book.class,
      responseCode = "202",
      responseDescription = "The wish is noted.")
  @APIResponse(responseCode = "409", description = "The library has that book.")
  public Response wishFor(Book book) {
    return Book.ALL.contains(book) ? Response.status(409).build() : Response.accepted(book).build();
  }

  @GET
  @Path("granted")
  @APIResponseSchema(Book[].class)
  public Response listGrantedWishes() {
    return Response.ok(Book.ALL).header("Cache-Control", "max-age=60").build();
  }
}
