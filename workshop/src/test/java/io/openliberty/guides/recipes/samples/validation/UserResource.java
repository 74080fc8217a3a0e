package io.openliberty.guides.recipes.samples.validation;

import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Path("users")
@Consumes(MediaType.APPLICATION_JSON)
public class UserResource {
  public record User(
      @NotBlank String name,
      @Positive int age,
      @NotEmpty List<@Size(max = 20) String> roles,
      @Pattern(regexp = "^[a-z]+$") String nickname,
      @Email String email) {}

  @POST
  @APIResponse(responseCode = "204", description = "The user is acceptable.")
  public void checkUser(@NotNull @Valid User user) throws ConstraintViolationException {}
}
