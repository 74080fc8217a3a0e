package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.DEMO;

import java.util.List;
import java.util.stream.Stream;

/** Methods that return {@code Response}, which are judged by their bytecode. */
final class ResponseCases {
  private static final String OK = "@APIResponse(responseCode = \"200\", description = \"It.\") ";
  private static final String NONE =
      "@APIResponse(responseCode = \"404\", description = \"None.\") ";
  private static final String CREATED = OK.replace("200", "201");
  private static final String EMMA = "new Book(\"Emma\", null)";

  private ResponseCases() {}

  static Stream<Case> all() {
    return Stream.of(statuses(), entities(), classes(), unfollowed()).flatMap(List::stream);
  }

  static String sending(String type) {
    return OK.replace(
        ")",
        ", content = @Content(mediaType = \"application/json\", schema = @Schema(implementation = "
            + type
            + ".class)))");
  }

  private static List<Case> statuses() {
    return List.of(
        finding(
                "no content, documented as 200",
                p ->
                    p.demo(
                        "@DELETE public Response off() { return Response.noContent().build(); }"),
                "wrong-status?",
                "the status 200, but Demo.off() returns 204",
                DEMO + ":3",
                "@APIResponse(responseCode = \"204\"")
            .fixedBy(p -> p.replace(DEMO, "@DELETE", "@DELETE " + OK.replace("200", "204"))),
        finding(
                "only errors, with a Response",
                p ->
                    p.demo(
                        "@POST @Produces(\"text/plain\") "
                            + NONE
                            + "public Response draw() { return Response.ok(\"17\").build(); }"),
                "missing-success",
                "returns 200",
                DEMO + ":3",
                "@APIResponse(responseCode = \"200\"")
            .fixedBy(p -> p.replace(DEMO, "@POST", "@POST " + OK)),
        finding(
                "a status from helpers in another class",
                p ->
                    p.java(
                            "Replies",
                            """
                    public class Replies {
                      static Response of(Response.Status status) { return open(Response.status(status.getStatusCode())).build(); }
                      static Response.ResponseBuilder open(Response.ResponseBuilder it) { return it.header("Open", "yes"); }
                    }""")
                        .demo(
                            "@POST "
                                + OK
                                + "public Response add() { return Replies.of(Response.Status.CREATED); }"),
                "wrong-status",
                "the status 200, but Demo.add() returns 201",
                DEMO + ":3",
                "Document 201 instead")
            .fixedBy(p -> p.replace(DEMO, OK, CREATED)),
        finding(
                "an error within lambdas",
                p ->
                    p.demo(
                        "@PUT "
                            + OK
                            + "public Response put(@QueryParam(\"q\") String q) { return Optional.ofNullable(q).map(it -> Response.ok().build()).orElseGet(() -> Response.status(404).build()); }"),
                "undocumented-status?",
                "can return 404",
                DEMO + ":3",
                "an @APIResponse for each")
            .fixedBy(p -> p.replace(DEMO, OK, OK + NONE)),
        finding(
                "a second success that is never sent",
                p ->
                    p.demo(
                        "@PUT "
                            + OK
                            + CREATED
                            + "public java.util.concurrent.CompletionStage<Response> put() { return java.util.concurrent.CompletableFuture.supplyAsync(() -> Response.ok().build()); }"),
                "wrong-status?",
                "the status 201",
                "Take out")
            .fixedBy(p -> p.replace(DEMO, CREATED, "")));
  }

  private static List<Case> entities() {
    String list = "public Response get() { return Response.ok(List.of(" + EMMA + ")).build(); }";
    return List.of(
        finding(
                "JSON that no schema describes",
                p ->
                    p.demo(
                        "@GET "
                            + list
                            + "\n@GET @Path(\"new\") "
                            + OK
                            + "public Response newest() { return Response.ok("
                            + EMMA
                            + ").build(); }"),
                "missing-schema?",
                "Demo.get() sends a List",
                DEMO + ":3",
                "Also:",
                "sends a Book",
                DEMO + ":4",
                "X[].class",
                "validated: 2.",
                "no schema describes its response")
            .withCall()
            .fixedBy(
                p ->
                    p.replace(DEMO, OK, sending("Book"))
                        .replace(DEMO, "@GET public", "@GET " + sending("Book[]") + "public")),
        finding(
                "JSON that only a call shows",
                p ->
                    p.demo(
                        "@GET public Response get() { Object[] any = {"
                            + EMMA
                            + "}; return Response.ok(any[0]).build(); }"),
                "undocumented-answer?",
                "JSON that no schema describes",
                DEMO + ":3")
            .withCall(),
        finding(
                "a list in a Response, documented as one object",
                p -> p.demo("@GET " + sending("Book") + list),
                "wrong-type",
                "is a list",
                DEMO + ":3",
                "type = SchemaType.ARRAY")
            .fixedBy(p -> p.replace(DEMO, "Book.class", "Book.class, type = SchemaType.ARRAY")));
  }

  private static List<Case> classes() {
    return List.of(
        finding(
                "another class in a Response",
                p ->
                    p.demo(
                        "@GET "
                            + sending("Shelf")
                            + "public Response get() { Book book = new Books().find(\"1\"); return Response.status(200).entity(book).type(MediaType.APPLICATION_JSON).build(); }"),
                "wrong-class",
                "its class is Book",
                DEMO + ":3",
                "Name Book")
            .fixedBy(p -> p.replace(DEMO, "Shelf.class", "Book.class")),
        finding(
            "an array in a Response",
            p ->
                p.demo(
                    "@GET "
                        + sending("Book")
                        + "public Response get() { return Response.ok(new Book[0]).build(); }"),
            "wrong-type",
            "is a list in JSON (Book[])"),
        finding(
                "a date in a Response's entity",
                p ->
                    p.demo(
                        "public record Sale(LocalDateTime at) {}\n@GET "
                            + sending("Sale")
                            + "public Response get() { return Response.ok(new Sale(LocalDateTime.now())).build(); }"),
                "date-format",
                "Sale.at",
                DEMO + ":3",
                "Use Instant")
            .changedBy(
                p ->
                    p.replace(DEMO, "LocalDateTime at", "Instant at")
                        .replace(DEMO, "LocalDateTime.now", "Instant.now")));
  }

  private static List<Case> unfollowed() {
    return List.of(
        sound(
            "statuses that cannot be followed",
            p ->
                p.demo(
                    """
                interface Maker { Response make(); }
                static class Plain { Response make() { return Response.ok().build(); } }
                static class Fancy extends Plain { Response make() { return Response.status(201).build(); } }
                static void mark(Response.ResponseBuilder it) { it.status(201); }
                Plain plain = new Fancy();
                Maker maker = plain::make;
                @POST @Path("a") CREATED public Response changed() { var it = Response.ok(); it.status(201); return it.build(); }
                @POST @Path("b") CREATED public Response lent() { var it = Response.ok(); mark(it); return it.build(); }
                @POST @Path("c") CREATED public Response captured() { var it = Response.ok(); Optional.of(201).ifPresent(it::status); return it.build(); }
                @POST @Path("d") CREATED public Response overridden() { return plain.make(); }
                @POST @Path("e") CREATED public Response injected() { return maker.make(); }
                @POST @Path("f") CREATED public Response counted() { int status = 200; status++; return Response.status(status).build(); }
                @POST @Path("g") CREATED public Response recursive() { return Math.random() > 1 ? recursive() : changed(); }
                """
                        .replace("CREATED", CREATED)),
            "Not checked, since the code doesn't show them",
            "and 4 more"),
        sound(
            "methods that only throw, or write through a base class",
            p ->
                p.java(
                        "Base",
                        "public class Base { @Context jakarta.servlet.http.HttpServletResponse out; void send() throws Exception { out.flushBuffer(); } }")
                    .java(
                        "Old",
                        "@Path(\"old\") public class Old { @PUT "
                            + NONE
                            + "public Book put() { throw new NotFoundException(); } }")
                    .demo("@POST " + OK + "public void add() throws Exception { send(); }")
                    .replace(DEMO, "class Demo", "class Demo extends Base")),
        sound(
            "branches, loops and other media types",
            p ->
                p.demo(
                    """
                @GET BOOK NONE public Response get(@QueryParam("n") long n) {
                  Response.ResponseBuilder it = Response.status(Response.Status.NOT_FOUND);
                  for (long i = 0; i <= n; i++) it = it.status(200).entity(EMMA);
                  try { return it.build(); } catch (RuntimeException e) { return Response.serverError().entity(List.of()).build(); }
                }
                @PUT BOOK public Response wrapped() { return Response.ok(new GenericEntity<Book>(EMMA) {}).build(); }
                @POST BOOK public Response csv() { return Response.ok(List.of(1)).type("text/csv").build(); }
                """
                        .replace("BOOK", sending("Book"))
                        .replace("NONE", NONE)
                        .replace("EMMA", EMMA))));
  }
}
