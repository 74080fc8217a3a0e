package io.openliberty.guides.recipes.pitfalls.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = "weather")
@Path("weather")
public interface WeatherClient {
  @GET
  String forecast();

  class Offline implements WeatherClient {
    @Override
    public String forecast() {
      return "unknown";
    }
  }
}
