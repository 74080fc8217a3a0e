package io.openliberty.guides.recipes.samples.basic;

import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("reader")
@Produces(MediaType.APPLICATION_JSON)
public class ReaderResource {
  public record Reader(@JsonbProperty("full_name") String fullName, @JsonbTransient String pin) {}

  @GET
  public Reader getReader() {
    return new Reader("Ada", "1234");
  }
}
