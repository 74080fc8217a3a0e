package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Another service's API, which no class of this one implements. */
@RegisterRestClient(configKey = "courier")
@Path("parcels")
public interface CourierClient {
  @GET
  int countParcels();
}
