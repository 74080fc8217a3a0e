package io.openliberty.guides.recipes.samples.security;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.OAuthFlow;
import org.eclipse.microprofile.openapi.annotations.security.OAuthFlows;
import org.eclipse.microprofile.openapi.annotations.security.OAuthScope;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;
import org.eclipse.microprofile.openapi.annotations.security.SecuritySchemes;

@Path("reservations")
@Produces(MediaType.TEXT_PLAIN)
@SecuritySchemes({
  @SecurityScheme(
      securitySchemeName = "oauth",
      type = SecuritySchemeType.OAUTH2,
      flows =
          @OAuthFlows(
              authorizationCode =
                  @OAuthFlow(
                      authorizationUrl = "https://login.example.com/authorize",
                      tokenUrl = "https://login.example.com/token",
                      scopes =
                          @OAuthScope(
                              name = "reservations",
                              description = "Read your reservations.")))),
  @SecurityScheme(
      securitySchemeName = "oidc",
      type = SecuritySchemeType.OPENIDCONNECT,
      openIdConnectUrl = "https://login.example.com/.well-known/openid-configuration")
})
public class ReservationResource {
  @GET
  @RolesAllowed("member")
  @SecurityRequirements({
    @SecurityRequirement(name = "oauth", scopes = "reservations"),
    @SecurityRequirement(name = "oidc", scopes = "reservations")
  })
  @APIResponse(responseCode = "200", description = "The user's reservations.")
  @APIResponse(responseCode = "401", description = "The token is missing or not valid.")
  @APIResponse(responseCode = "403", description = "The token lacks the role or the scope.")
  public String listReservations(@Context SecurityContext security) {
    JsonWebToken token = (JsonWebToken) security.getUserPrincipal();
    String scopes = token.<String>claim("scope").orElse("");
    if (!List.of(scopes.split(" ")).contains("reservations")) {
      throw new ForbiddenException();
    }
    return token.getName() + " has no reservations.";
  }
}
