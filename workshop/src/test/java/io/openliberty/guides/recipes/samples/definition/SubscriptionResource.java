package io.openliberty.guides.recipes.samples.definition;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.callbacks.Callback;
import org.eclipse.microprofile.openapi.annotations.callbacks.CallbackOperation;
import org.eclipse.microprofile.openapi.annotations.callbacks.Callbacks;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Path("subscriptions")
@Consumes(MediaType.APPLICATION_JSON)
public class SubscriptionResource {
  public record Subscription(URI url) {}

  @POST
  @APIResponse(responseCode = "204", description = "The client is subscribed.")
  @Callbacks({
    @Callback(
        name = "orderArrived",
        callbackUrlExpression = "{$request.body#/url}",
        operations =
            @CallbackOperation(
                method = "post",
                requestBody =
                    @RequestBody(
                        content =
                            @Content(
                                mediaType = MediaType.APPLICATION_JSON,
                                schema = @Schema(implementation = Order.class))),
                responses =
                    @APIResponse(responseCode = "204", description = "The client got the event.")))
  })
  public void subscribe(Subscription subscription) {
    // A real service would check the URL against the hosts that it may call, and then store it.
  }
}
