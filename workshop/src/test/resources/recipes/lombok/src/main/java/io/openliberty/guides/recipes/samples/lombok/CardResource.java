package io.openliberty.guides.recipes.samples.lombok;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import lombok.Data;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Path("card")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class CardResource {
  @Data
  public static class Card {
    @Schema(description = "Who may use the card.")
    private String holder;

    private boolean active;
  }

  @PUT
  public Card echoCard(Card card) {
    return card;
  }
}
