package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** Annotations of another library, and two methods of one name. */
@Path("find")
@Produces(MediaType.TEXT_PLAIN)
public class FindResource {
  @GET
  @io.swagger.v3.oas.annotations.Operation(summary = "Find everything")
  public String find() {
    return "everything";
  }

  @GET
  @Path("{name}")
  public String find(@PathParam("name") String name) {
    return name;
  }
}
