package io.openliberty.guides.recipes.samples.converter;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Path("due")
@Produces(MediaType.TEXT_PLAIN)
public class DueResource {
  @GET
  @APIResponse(responseCode = "200", description = "The day on which a loan ends.")
  @APIResponse(responseCode = "400", description = "The start is not a date.")
  @APIResponse(responseCode = "404", description = "The weeks are not a number.")
  public String findDueDay(
      @QueryParam("start") LocalDate start, @QueryParam("weeks") @DefaultValue("3") int weeks) {
    return (start == null ? LocalDate.now() : start).plusWeeks(weeks).toString();
  }
}
