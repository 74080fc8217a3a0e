package io.openliberty.guides.recipes.pitfalls.acronym;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The two naming strategies split a run of capitals differently. */
@Path("link")
@Produces(MediaType.APPLICATION_JSON)
public class LinkResource {
  public record Link(String homeURL) {}

  @GET
  public Link getLink() {
    return new Link("/home");
  }
}
