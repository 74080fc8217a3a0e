package io.openliberty.guides.recipes.pitfalls.recordbean;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;

@Path("paged")
public class PagedResource {
  public record Paging(@QueryParam("offset") int offset) {}

  @GET
  public int list(@BeanParam Paging paging) {
    return paging.offset();
  }
}
