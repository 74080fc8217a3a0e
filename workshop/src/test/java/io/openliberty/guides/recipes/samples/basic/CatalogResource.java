package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

@Path("catalog")
@Produces(MediaType.APPLICATION_JSON)
public class CatalogResource {
  public record Page<T>(List<T> items, int offset, int total) {}

  @GET
  public Page<Book> browse(@QueryParam("offset") int offset) {
    int from = Math.max(offset, 0);
    return new Page<>(Book.ALL.stream().skip(from).limit(20).toList(), from, Book.ALL.size());
  }
}
