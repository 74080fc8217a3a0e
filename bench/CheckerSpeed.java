import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** How long the checker takes over a large project: the starter, with many more resources. */
final class CheckerSpeed {
  private static final int RESOURCES = 200;
  private static final int RUNS = 5;

  private static final String RESOURCE =
      """
      package com.example;

      import jakarta.validation.Valid;
      import jakarta.validation.constraints.*;
      import jakarta.ws.rs.*;
      import jakarta.ws.rs.core.Response;
      import java.time.LocalDate;
      import java.util.List;
      import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

      @Path("things%1$d")
      @Produces("application/json")
      @Consumes("application/json")
      public class Things%1$d {
        public record Thing%1$d(@NotBlank String name, @Min(0) int count, LocalDate day) {}

        @GET
        public List<Thing%1$d> list(@QueryParam("limit") int limit) { return List.of(); }

        @POST
        @APIResponse(responseCode = "201", description = "Added.")
        public Response add(@Valid Thing%1$d thing) { return Response.status(201).build(); }

        @GET @Path("{id}")
        public Thing%1$d get(@PathParam("id") long id) { return new Thing%1$d("a", 1, null); }

        @PUT @Path("{id}")
        public Thing%1$d put(@PathParam("id") long id, @Valid Thing%1$d thing) { return thing; }

        @DELETE @Path("{id}")
        public void delete(@PathParam("id") long id) {}
      }
      """;

  static void measure() throws Exception {
    Program.of("mvn", "-B", "-f", "checker", "package", "-DskipTests").run();
    Path project = Liberty.copyOf(Path.of("workshop/template"), "checker");
    for (int i = 0; i < RESOURCES; i++) {
      Path source = project.resolve("src/main/java/com/example/Things" + i + ".java");
      Files.writeString(source, RESOURCE.formatted(i));
    }
    Map<String, String> port = Map.of("HTTP_PORT", "" + Liberty.freePort());
    try (Program maven = Program.of("mvn", "-B", "liberty:run").in(project).env(port).start()) {
      maven.awaitOutput(0, "CWWKF0011I");
      // The server's JIT compiler would share the cores with the first runs.
      Thread.sleep(15_000);
      double[] seconds = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        long start = System.nanoTime();
        String report =
            Program.of(Program.JAVA, "-jar", "checker/target/checker.jar", project.toString())
                .run();
        seconds[run] = Benchmark.secondsSince(start);
        assertThat(report).contains("(" + (5 * RESOURCES + 2) + " operations)");
      }
      Arrays.sort(seconds);
      System.out.printf(
          "  median: %.1f s (%.1f to %.1f)%n", seconds[RUNS / 2], seconds[0], seconds[RUNS - 1]);
    }
  }
}
