package io.openliberty.guides.recipes.samples.security;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;

@Path("loans")
@Produces(MediaType.TEXT_PLAIN)
public class LoanResource {
  @GET
  @RolesAllowed("member")
  @SecurityRequirement(name = "jwt")
  @APIResponse(responseCode = "200", description = "The user's loans.")
  @APIResponse(responseCode = "401", description = "The token is missing or not valid.")
  @APIResponse(responseCode = "403", description = "The user lacks the role.")
  public String listLoans(@Context SecurityContext security) {
    return security.getUserPrincipal().getName() + " has no loans.";
  }

  @GET
  @Path("terms")
  @PermitAll
  public String readTerms() {
    return "A loan lasts three weeks.";
  }
}
