package io.openliberty.guides.recipes.samples.versions;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;

@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class NameResource {
  public record FullName(String name) {}

  public record SplitName(String given, String family) {}

  @GET
  @Path("v1/name")
  @Extension(name = "x-smallrye-profile-v1", value = "")
  public FullName getFullName() {
    return new FullName("Jane Austen");
  }

  @GET
  @Path("v2/name")
  @Extension(name = "x-smallrye-profile-v2", value = "")
  public SplitName getSplitName() {
    return new SplitName("Jane", "Austen");
  }

  @GET
  @Path("languages")
  public List<String> listLanguages() {
    return List.of("en");
  }
}
