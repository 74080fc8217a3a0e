package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

@Path("authors")
public class AuthorResource {
  @Path("{name}/works")
  public Works works(@PathParam("name") String name) {
    return new Works(name);
  }

  @Produces(MediaType.APPLICATION_JSON)
  public static class Works {
    private final String author;

    Works(String author) {
      this.author = author;
    }

    @GET
    public List<Book> listWorks() {
      return author.equals("austen") ? Book.ALL : List.of();
    }
  }
}
