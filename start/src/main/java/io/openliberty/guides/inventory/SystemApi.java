package io.openliberty.guides.inventory;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;

/** The endpoint that we call on other hosts. MicroProfile Rest Client implements it. */
public interface SystemApi extends AutoCloseable {

  @GET
  @Path("inventory/properties")
  @Produces("application/json")
  Response getProperties();

  @Override
  void close();
}
