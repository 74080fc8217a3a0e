package io.openliberty.guides.recipes.samples.definition;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.links.Link;
import org.eclipse.microprofile.openapi.annotations.links.LinkParameter;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameters;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponses;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.eclipse.microprofile.openapi.annotations.tags.Tags;

@Path("orders")
@Produces(MediaType.APPLICATION_JSON)
@Tag(ref = "Orders")
public class OrderResource {
  private static final Order ONLY_ORDER = new Order(7, "3");

  @GET
  @Path("latest")
  @Operation(operationId = "getLatestOrder", summary = "Get the latest order")
  @Tags(refs = {"Orders", "Staff"})
  @APIResponse(
      responseCode = "200",
      description = "The latest order.",
      links =
          @Link(
              name = "readAgain",
              operationId = "getOrder",
              parameters = @LinkParameter(name = "id", expression = "$response.body#/id")))
  public Order getLatestOrder() {
    return ONLY_ORDER;
  }

  @GET
  @Path("{id}")
  @Operation(operationId = "getOrder", summary = "Get an order")
  @Parameters({
    @Parameter(ref = "X-Request-Id"),
    @Parameter(name = "id", in = ParameterIn.PATH, description = "The order's number.")
  })
  @APIResponses({
    @APIResponse(responseCode = "200", description = "The order."),
    @APIResponse(responseCode = "404", ref = "NoSuchOrder")
  })
  public Order getOrder(@PathParam("id") int id) {
    if (id != ONLY_ORDER.id()) {
      throw new NotFoundException();
    }
    return ONLY_ORDER;
  }
}
