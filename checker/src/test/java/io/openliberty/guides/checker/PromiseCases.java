package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.APPLICATION;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.SERVER_XML;

import java.util.List;
import java.util.stream.Stream;

/** Promises that the code cannot keep, each beside look-alikes that it can. */
final class PromiseCases {
  private static final String STATUS = "wrong-status";

  private static final String EMMA = "new Book(\"Emma\", null)";

  private PromiseCases() {}

  static Stream<Case> all() {
    // With the calls, each of these must still be reported only once.
    return Stream.of(statuses(), headers(), bodies(), operations())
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
            "returns 200",
            DEMO + ":3",
            "Document 200",
            "Or:",
            "Return a Response"),
        finding(
            "200 for void",
            p -> p.demo("@GET " + answers("200", "") + "public void get() {}"),
            STATUS,
            "status 200",
            "returns 204",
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
                DEMO + ":3")
            .fixedBy(p -> p.replace(DEMO, "required = true,", ""))
            .changedBy(
                p ->
                    p.replace(
                        DEMO,
                        "int get() { return 1; }",
                        "Response get() { return Response.ok().header(\"X-Total\", 1).build(); }")));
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
                DEMO + ":3")
            .changedBy(
                p ->
                    p.replace(
                        DEMO, "@Consumes(\"application/json\")", "@Consumes(\"text/plain\")")),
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

  private static List<Case> operations() {
    return List.of(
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
                "GET /api/demo requires authentication",
                SERVER_XML,
                "mpJwt")
            .fixedBy(
                p ->
                    p.demo("@GET public int get() { return 1; }")
                        .write(APPLICATION, new Sources().read(APPLICATION))));
  }
}
