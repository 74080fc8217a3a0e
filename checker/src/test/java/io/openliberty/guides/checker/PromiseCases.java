package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.JsonCases.sends;
import static io.openliberty.guides.checker.Sources.APPLICATION;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.SERVER_XML;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.List;
import java.util.stream.Stream;

/** Promises that the code cannot keep, each beside look-alikes that it can. */
final class PromiseCases {
  private static final String STATUS = "wrong-status";
  private static final String IMPOSSIBLE = "impossible-schema";
  private static final String EMMA = "new Book(\"Emma\", null)";
  private static final String NULLABLE =
      "components:\n  schemas:\n    Note: {type: string, nullable: true}";

  private PromiseCases() {}

  static Stream<Case> all() {
    // With the calls, each of these must still be reported only once.
    return Stream.of(statuses(), headers(), bodies(), schemas(), operations())
        .flatMap(List::stream)
        .map(Case::withCall);
  }

  private static String answers(String status, String more) {
    return "@APIResponse(responseCode = \"%s\", description = \"It.\"%s) ".formatted(status, more);
  }

  private static String content(String mediaType, String type) {
    return "content = @Content(mediaType = \"%s\", schema = @Schema(implementation = %s.class))"
        .formatted(mediaType, type);
  }

  private static List<Case> statuses() {
    String created = "@POST " + answers("201", "") + "public Book add() { return " + EMMA + "; }";
    return List.of(
        finding(
            "201 for a plain result",
            p -> p.demo(created),
            STATUS,
            "status 201",
            "answers 200",
            DEMO + ":3",
            "return a Response"),
        finding(
            "200 for void",
            p -> p.demo("@GET " + answers("200", "") + "public void get() {}"),
            STATUS,
            "status 200",
            "answers 204",
            DEMO + ":3"),
        finding(
            "a word as a status",
            p ->
                p.demo(
                    "@GET "
                        + answers("200", "")
                        + answers("NOT_FOUND", "")
                        + "public int get() { return 1; }"),
            STATUS,
            "\"NOT_FOUND\"",
            DEMO + ":3"),
        sound(
            "a status that a filter sets",
            p ->
                p.demo(created)
                    .java(
                        "Created",
                        """
            @Provider public class Created implements jakarta.ws.rs.container.ContainerResponseFilter {
              public void filter(jakarta.ws.rs.container.ContainerRequestContext in, jakarta.ws.rs.container.ContainerResponseContext out) {
                if (in.getMethod().equals("POST")) out.setStatus(201);
              }
            }""")),
        sound(
            "an answer through the servlet's response",
            p ->
                p.demo(
                    "@GET "
                        + answers("200", "")
                        + """
            public void get() throws java.io.IOException { out.flushBuffer(); }
            @Context jakarta.servlet.http.HttpServletResponse out;
            """)),
        sound(
            "answers that come later, or never end",
            p ->
                p.demo(
                    "@GET "
                        + answers("200", ", " + content("application/json", "Integer"))
                        + """
            public void get(@jakarta.ws.rs.container.Suspended jakarta.ws.rs.container.AsyncResponse later) { later.resume(1); }
            @GET @Path("news") @Produces("text/event-stream") public void news(@Context jakarta.ws.rs.sse.SseEventSink sink) {}
            """)));
  }

  private static List<Case> headers() {
    return List.of(
        finding(
            "a required header that is not sent",
            p ->
                p.demo(
                    "@GET "
                        + answers(
                            "200",
                            ", headers = @Header(name = \"X-Total\", required = true, schema = @Schema(type = SchemaType.STRING))")
                        + "public int get() { return 1; }"),
            "wrong-answer",
            "without the header X-Total",
            DEMO + ":3"));
  }

  private static List<Case> bodies() {
    String book = "public Book get() { return " + EMMA + "; }";
    return List.of(
        finding(
            "a result of another media type",
            p -> p.demo("@GET " + answers("200", ", " + content("application/xml", "Book")) + book),
            "wrong-media-type",
            "application/xml",
            "@Produces for application/json",
            DEMO + ":3"),
        finding(
            "a body of another media type",
            p ->
                p.demo(
                    "@PUT @Consumes(\"application/json\") public void put(@RequestBody("
                        + content("text/plain", "Book")
                        + ") Book book) {}"),
            "wrong-media-type",
            "text/plain",
            "@Consumes for application/json",
            DEMO + ":3"),
        sound(
            "media types in ranges and lists",
            p ->
                p.demo(
                    "@PUT @Consumes(\"image/*, text/plain; charset=UTF-8\") public void put(@RequestBody(content = {@Content(mediaType = \"image/png\"), @Content(mediaType = \"text/plain\")}) byte[] file) {}")),
        finding(
            "another class's schema",
            p ->
                p.demo(
                    "@GET " + answers("200", ", " + content("application/json", "Shelf")) + book),
            "wrong-class",
            "schema Shelf, but its class is Book",
            DEMO + ":3",
            "Name Book"),
        sound(
            "a class that stands in for another",
            p ->
                p.demo(
                    "record Title(String title) {} @GET "
                        + answers("200", ", " + content("application/json", "Title"))
                        + book)));
  }

  private static List<Case> schemas() {
    return List.of(
        finding(
            "crossed bounds",
            p -> sends(p, "@Schema(minimum = \"10\", maximum = \"1\") public int size;"),
            IMPOSSIBLE,
            "minimum is above its maximum",
            DEMO + ":3"),
        finding(
            "words as an integer's choices",
            p -> sends(p, "@Schema(enumeration = {\"one\", \"two\"}) public int size;"),
            IMPOSSIBLE,
            "only strings",
            DEMO + ":3"),
        finding(
            "a required name in another spelling",
            p ->
                p.demo(
                    "@Schema(requiredProperties = \"full_name\") public record Reader(String fullName) {} @GET public Reader get() { return new Reader(\"Ada\"); }"),
            IMPOSSIBLE,
            "requires \"full_name\"",
            DEMO + ":3",
            "Change it to fullName"),
        sound(
            "numbers as an integer's choices, and bounds that meet",
            p ->
                sends(
                    p,
                    "@Schema(enumeration = {\"1\", \"2\"}, minimum = \"1\", maximum = \"1\") public int size = 1;")),
        finding(
            "nullable in a 3.1 file",
            p -> p.append(YAML, NULLABLE),
            "old-keyword?",
            "Note does not allow null",
            YAML + ":14"),
        sound(
            "nullable in a 3.0 file",
            p -> p.replace(YAML, "3.1.0", "3.0.3").append(YAML, NULLABLE)));
  }

  private static List<Case> operations() {
    String twins =
        """
        @GET @Path("{id: [0-9]+}") @Operation(summary = "By number") public int one(@PathParam("id") int id) { return 1; }
        @GET @Path("{%1$s: [a-z]+}") @Operation(summary = "By name") public int other(@PathParam("%1$s") String name) { return 2; }
        """;
    return List.of(
        finding(
            "paths that differ only in a pattern",
            p -> p.demo(twins.formatted("id")),
            "merged-operations?",
            "GET /api/demo/{id}",
            DEMO),
        sound("paths that differ in a variable", p -> p.demo(twins.formatted("name"))),
        finding(
            "a servlet's pattern as the application's path",
            p -> p.replace(APPLICATION, "\"api\"", "\"api/*\""),
            "wrong-base-path",
            "/api/*/books",
            APPLICATION,
            "Take the * out"),
        finding(
            "roles without a security feature",
            p ->
                p.java(
                        "ShopApplication",
                        "@SecurityScheme(securitySchemeName = \"login\", type = SecuritySchemeType.HTTP, scheme = \"basic\") @ApplicationPath(\"api\") public class ShopApplication extends Application {}")
                    .demo(
                        "@GET @jakarta.annotation.security.RolesAllowed(\"staff\") @SecurityRequirement(name = \"login\") public int get() { return 1; }"),
            "unenforced-security",
            "GET /api/demo needs a login",
            SERVER_XML,
            "mpJwt"));
  }
}
