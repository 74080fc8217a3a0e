package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;

@Path("edition")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class EditionResource {
  public record Edition(Binding binding) {}

  @GET
  public Edition findEdition(@QueryParam("binding") @DefaultValue("paperback") Binding binding) {
    return new Edition(binding);
  }

  @POST
  public Edition echoEdition(Edition edition) {
    return edition;
  }
}
