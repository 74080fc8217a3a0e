package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.headers.Header;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("books")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Books")
public class BookResource {
  @GET
  @APIResponse(
      responseCode = "200",
      description = "The books, from the offset on.",
      headers = @Header(name = "X-Paginated"),
      content = @Content(schema = @Schema(type = SchemaType.ARRAY, implementation = Book.class)))
  public Response listBooks(@QueryParam("offset") int offset) {
    int from = Math.max(offset, 0);
    return Response.ok(Book.ALL.stream().skip(from).limit(20).toList())
        .header("X-Length", Book.ALL.size())
        .header("X-Offset", from)
        .header("X-Limit", 20)
        .build();
  }

  @GET
  @Path("{isbn}")
  @APIResponse(responseCode = "200", description = "The book.")
  public Book findBook(@PathParam("isbn") String isbn) throws NoSuchBookException {
    return Book.ALL.stream()
        .filter(book -> book.isbn().equals(isbn))
        .findAny()
        .orElseThrow(() -> new NoSuchBookException(isbn));
  }
}
