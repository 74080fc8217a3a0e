package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.JAVA;

import java.util.List;
import java.util.stream.Stream;

/** An endpoint's parameters and bodies, with each mistake in every position that it can have. */
final class EndpointCases {

  private static final String FORM = "\"application/x-www-form-urlencoded\"";
  private static final String OK = "@APIResponse(responseCode = \"200\", description = \"It.\") ";

  private EndpointCases() {}

  static Stream<Case> all() {
    return Stream.of(beans(), forms(), texts(), unserved()).flatMap(List::stream);
  }

  private static List<Case> beans() {
    String beans =
        """
        public static class Search { @Parameter(name = "search") @QueryParam("q") String text; }
        public static class Query extends Search { @HeaderParam("Authorization") public void setToken(String token) {} }
        public static class Outer { @BeanParam Query query; }
        @GET public int get(@BeanParam Outer outer) { return 1; }
        """;
    return List.of(
        finding(
                "inherited fields and setters of nested beans",
                p -> p.demo(beans),
                "wrong-parameter undocumented-security?",
                "\"search\", but the code reads \"q\"",
                DEMO + ":3",
                "reads the Authorization header",
                DEMO + ":6")
            .fixedBy(
                p -> ReportedCases.requireLogin(p.replace(DEMO, "name = \"search\"", ""), "@GET")),
        finding(
            "an upload in a bean, and a parameter in a resource's field",
            p ->
                p.demo(
                    """
                public static class Cover { @FormParam("file") EntityPart file; }
                @PUT @Consumes("multipart/form-data") public void put(@BeanParam Cover cover) {}
                @Parameter(name = "language") @QueryParam("lang") String language;
                """),
            "undescribed-upload wrong-parameter",
            "its part \"file\"",
            DEMO + ":4",
            "the code reads \"lang\"",
            DEMO + ":5"),
        finding(
                "a second status beside a wrong one",
                p ->
                    p.demo(
                        "@POST "
                            + OK
                            + "public Response add(@QueryParam(\"n\") int n) { return Response.status(n > 0 ? 409 : 201).build(); }"),
                "wrong-status undocumented-status?",
                "returns 201",
                "Document 201 instead of 200.",
                "Or:",
                "can return 409")
            .fixedBy(
                p -> p.replace(DEMO, OK, OK.replace("200", "201") + OK.replace("200", "409"))));
  }

  private static List<Case> forms() {
    String described =
        "@RequestBody(content = @Content(mediaType = "
            + FORM
            + ", schema = @Schema(type = SchemaType.OBJECT, properties = @SchemaProperty(name = \"a\", type = SchemaType.STRING))))";
    return List.of(
        finding(
                "forms without @Consumes",
                p ->
                    p.demo(
                        """
                    public static class Fields { @FormParam("a") String a; }
                    @POST public int one(@FormParam("a") String a) { return 1; }
                    @PUT public int two(@BeanParam Fields fields) { return 2; }
                    """),
                "missing-body",
                "Demo.one() takes a form",
                DEMO + ":4",
                "Demo.two() takes a form",
                "@RequestBody",
                "Or:",
                "415")
            .sending("a=1")
            .fixedBy(
                p ->
                    p.replace(DEMO, "@POST", "@POST " + described)
                        .replace(DEMO, "@PUT", "@PUT " + described)),
        finding(
                "a form's field that is read from one string",
                p ->
                    p.demo(
                        "public record Rack(String code) { public static Rack valueOf(String text) { return new Rack(text); } }\n@POST @Consumes("
                            + FORM
                            + ") public int add(@FormParam(\"rack\") Rack rack) { return rack.code().length(); }"),
                "wrong-type",
                "form parameter \"rack\"",
                "documented as an object",
                DEMO + ":4",
                "@Schema(type = SchemaType.STRING) on Rack")
            .sending("rack=r1")
            .fixedBy(
                p ->
                    p.replace(
                        DEMO, "public record", "@Schema(type = SchemaType.STRING) public record")),
        finding(
                "a form's field that is an object in JSON",
                p ->
                    p.demo(
                        "public record Rack(String code) { public static Rack valueOf(String text) { return new Rack(text); } }\n@PUT @Consumes("
                            + FORM
                            + ") public Rack put(@FormParam(\"rack\") Rack rack) { return rack; }"),
                "wrong-type",
                "Put @Schema(hidden = true) on it")
            .sending("rack=r1")
            .fixedBy(
                p ->
                    p.replace(DEMO, "@PUT", "@PUT " + described.replace("\"a\"", "\"rack\""))
                        .replace(DEMO, "@FormParam", "@Schema(hidden = true) @FormParam")));
  }

  private static List<Case> texts() {
    String words =
        """
        @GET public Response state() { return Response.ok("OK").build(); }
        @POST OK public Response reset(@QueryParam("by") String by) { return Response.ok().entity("Reset by " + by).build(); }
        @PUT public String save() { return done(); } static String done() { return "Saved"; }
        """
            .replace("OK public", OK + "public");
    String json =
        """
        @POST OK public Response add() { return Response.ok(JsonbBuilder.create().toJson(new Book("Emma", null))).build(); }
        @PUT public String put() { return "{\\"title\\": \\"Emma\\"}"; }
        """
            .replace("OK ", OK);
    return List.of(
        finding(
                "plain text as JSON",
                p -> p.demo(words),
                "wrong-media-type? wrong-answer?",
                "Demo.reset() sends plain text",
                DEMO + ":4",
                "Demo.save()",
                "TEXT_PLAIN",
                "returned 200 as JSON, but its body is plain text",
                DEMO + ":3")
            .withCall()
            .changedBy(p -> p.replace(DEMO, "application/json", "text/plain")),
        finding(
                "JSON that a method writes itself",
                p -> p.demo(json),
                "missing-schema?",
                "Demo.add() sends JSON that it writes itself",
                DEMO + ":3",
                "Demo.put()",
                DEMO + ":4")
            .fixedBy(
                p ->
                    p.replace(DEMO, OK, ResponseCases.sending("Book"))
                        .replace(DEMO, "@PUT", "@PUT " + ResponseCases.sending("Book"))),
        sound(
            "texts that are JSON, or are sent as text",
            p ->
                p.demo(
                    """
                @POST @Path("a") OK public Response typed() { return Response.ok("Done").type("text/plain").build(); }
                @POST @Path("b") OK public Response header() { return Response.ok("Done").header("Content-Type", "text/plain").build(); }
                @POST @Path("c") OK public Response quoted() { return Response.ok("\\"Done\\"").header("Note", "Done").build(); }
                @POST @Path("d") OK public Response literal() { return Response.ok("true").build(); }
                @POST @Path("e") OK public Response unknown(@QueryParam("q") String q) { return Response.ok(q + " items").build(); }
                """
                        .replace("OK ", OK))));
  }

  private static List<Case> unserved() {
    String disks = JAVA + "DisksApi.java";
    return List.of(
        finding(
                "a locator's interface with a path of its own",
                p ->
                    p.java(
                            "DisksApi",
                            "@Path(\"disks\") public interface DisksApi { @GET int usage(); }")
                        .java(
                            "Disks",
                            "public class Disks implements DisksApi { public int usage() { return 40; } }")
                        .demo(
                            "@Path(\"storage\") public DisksApi storage() { return new Disks(); }"),
                "unserved-operation",
                "GET /api/disks, which no code serves",
                disks + ":2",
                "Take the @Path off the interface")
            .withCall()
            .fixedBy(p -> p.replace(disks, "@Path(\"disks\")", "")),
        sound(
            "a locator's class with a path of its own",
            p ->
                p.java(
                        "Disks",
                        "@Path(\"disks\") public class Disks { @GET public int usage() { return 40; } }")
                    .demo("@Path(\"storage\") public Disks storage() { return new Disks(); }")));
  }
}
