package io.openliberty.guides.recipes.samples.definition;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.extensions.Extensions;
import org.eclipse.microprofile.openapi.annotations.servers.Server;
import org.eclipse.microprofile.openapi.annotations.servers.Servers;

@Path("archive")
@Produces(MediaType.APPLICATION_JSON)
public class ArchiveResource {
  private static final List<Order> ORDERS = List.of(new Order(1, "1"));

  @GET
  @Servers({
    @Server(url = "https://archive.example.com"),
    @Server(url = "https://mirror.example.com")
  })
  public List<Order> listArchivedOrders() {
    return ORDERS;
  }

  @GET
  @Path("count")
  @Extensions({
    @Extension(name = "x-owner", value = "archive-team"),
    @Extension(name = "x-rate-limit", value = "{\"perMinute\": 10}", parseValue = true)
  })
  public int countArchivedOrders() {
    return ORDERS.size();
  }
}
