package io.openliberty.guides.recipes.samples.basic;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

@Path("tip")
@Produces(MediaType.APPLICATION_JSON)
public class TipResource {
  public record Tip(String title, Optional<String> reason) {}

  @GET
  public CompletionStage<Tip> getTip() {
    return CompletableFuture.completedFuture(new Tip("Emma", Optional.empty()));
  }
}
