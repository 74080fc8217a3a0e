package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Another service's API, which this one calls. */
@RegisterRestClient(configKey = "publisher")
@Path("stock")
public interface PublisherClient {
  @GET
  @Operation(hidden = true)
  int countCopies();

  /** The fallback for when the publisher cannot be reached. */
  class Offline implements PublisherClient {
    @Override
    public int countCopies() {
      return 0;
    }
  }
}
