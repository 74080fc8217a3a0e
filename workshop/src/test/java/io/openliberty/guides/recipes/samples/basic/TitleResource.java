package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

@Path("titles")
@Produces(MediaType.APPLICATION_JSON)
public class TitleResource {
  public static class Paging {
    @Parameter(description = "How many to skip.")
    @QueryParam("offset")
    int offset;

    @QueryParam("limit")
    @DefaultValue("20")
    int limit;
  }

  @GET
  public List<String> listTitles(@BeanParam Paging paging) {
    return Book.ALL.stream()
        .map(Book::title)
        .skip(Math.max(paging.offset, 0))
        .limit(Math.max(paging.limit, 0))
        .toList();
  }
}
