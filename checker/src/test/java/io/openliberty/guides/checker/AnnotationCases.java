package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.APPLICATION;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.JAVA;

import java.util.List;
import java.util.stream.Stream;

/** Annotations that don't do what their author expects. */
final class AnnotationCases {
  private static final String IGNORED = "ignored-annotation?";

  private AnnotationCases() {}

  static Stream<Case> all() {
    return Stream.of(foreign(), ignored(), definitions(), bodies(), nameless())
        .flatMap(List::stream);
  }

  private static List<Case> foreign() {
    String ours = "org.eclipse.microprofile.openapi.annotations.";
    String theirs = "io.swagger.v3.oas.annotations.";
    return List.of(
        finding(
            "Swagger's annotations",
            p -> p.replace(BOOKS, ours, theirs).replace(BOOK, ours, theirs),
            "foreign-annotation?",
            "io.swagger",
            BOOKS + ":10",
            BOOK + ":4",
            "org.eclipse.microprofile.openapi"),
        finding(
            "javax on a jakarta server",
            p ->
                p.java(
                    "Demo",
                    "@javax.ws.rs.Path(\"demo\") public class Demo { @javax.ws.rs.GET public String get() { return \"\"; } }"),
            "wrong-namespace",
            "javax.ws.rs",
            DEMO,
            "Import from jakarta"),
        finding(
                "WebSocket's PathParam",
                p ->
                    p.demo(
                        "@GET @Path(\"{id}\") public String get(@jakarta.websocket.server.PathParam(\"id\") String id) { return id; }"),
                "foreign-annotation",
                "WebSocket",
                DEMO + ":3")
            .changedBy(p -> p.replace(DEMO, "websocket.server", "ws.rs")));
  }

  private static List<Case> ignored() {
    String greet = "@Operation(summary = \"Say hello\") ";
    String get = "public String get() { return \"\"; }";
    return List.of(
        finding(
            "annotations on a plain interface",
            p ->
                p.java(
                        "Api",
                        "public interface Api { "
                            + greet
                            + "@APIResponse(responseCode = \"200\", description = \"Hello.\") String get(); }")
                    .demo("@GET " + get)
                    .replace(DEMO, "class Demo", "class Demo implements Api"),
            IGNORED,
            "@APIResponse and @Operation on Api.get()",
            JAVA + "Api.java:2",
            "together"),
        finding(
                "annotations on an interface's implementation",
                p ->
                    p.java("Api", "public interface Api { @GET String get(); }")
                        .demo(greet + get)
                        .replace(DEMO, "class Demo", "class Demo implements Api"),
                IGNORED,
                "@Operation on Demo.get()",
                DEMO + ":3")
            .fixedBy(
                p ->
                    p.replace(DEMO, greet, "").replace(JAVA + "Api.java", "@GET", "@GET " + greet)),
        finding(
                "an operation without a verb",
                p -> p.demo("@PUT " + get + "\n" + greet + "public int greet() { return 1; }"),
                IGNORED,
                "no @GET",
                DEMO + ":4")
            .fixedBy(p -> p.replace(DEMO, greet, ""))
            .changedBy(p -> p.replace(DEMO, greet, "@GET " + greet)),
        finding(
                "a resource without a path",
                p -> p.java("Demo", "public class Demo { @GET " + greet + get + " }"),
                IGNORED,
                "no @Path",
                DEMO)
            .changedBy(p -> p.replace(DEMO, "public class", "@Path(\"demo\") public class")),
        finding(
                "a sub-resource behind a locator that returns Object",
                p ->
                    p.java("Part", "public class Part { @GET " + greet + get + " }")
                        .demo("@Path(\"part\") public Object part() { return new Part(); }"),
                IGNORED,
                "declare it as the return type")
            .fixedBy(p -> p.replace(DEMO, "Object part", "Part part")));
  }

  private static List<Case> definitions() {
    return List.of(
        finding(
                "a definition on a plain class",
                p ->
                    p.java(
                        "Demo",
                        "@OpenAPIDefinition(info = @Info(title = \"Mine\", version = \"1\")) public class Demo {}"),
                IGNORED,
                "@OpenAPIDefinition",
                DEMO,
                "extends Application")
            .fixedBy(
                p ->
                    p.move(DEMO, APPLICATION)
                        .replace(
                            APPLICATION,
                            "public class Demo",
                            "@ApplicationPath(\"api\") public class ShopApplication extends Application")));
  }

  private static List<Case> bodies() {

    return List.of(
        finding(
            "@Parameter on a body",
            p ->
                p.demo(
                    "@PUT @Consumes(\"application/json\") public void put(@Parameter(description = \"The new one.\") Book book) {}"),
            IGNORED,
            "request's body",
            DEMO + ":3",
            "@RequestBody"),
        finding(
                "@Parameter on a text that was meant for the query",
                p ->
                    p.demo(
                        "@PUT @Consumes(\"*/*\") public String put(@Parameter(description = \"The title.\") String title) { return title; }"),
                IGNORED,
                "Or:",
                "@QueryParam")
            .changedBy(p -> p.replace(DEMO, "String title", "@QueryParam(\"title\") String title")),
        finding(
                "a body without @Consumes",
                p -> p.demo("@PUT public void put(Book book) {}"),
                "missing-body",
                "PUT /api/demo none",
                DEMO + ":3",
                "@Consumes")
            .changedBy(p -> p.replace(DEMO, "@PUT", "@PUT @Consumes(\"application/json\")")),
        finding(
                "a mapper's response",
                p ->
                    p.java(
                        "Mapper",
                        """
                @Provider public class Mapper implements ExceptionMapper<IllegalStateException> {
                  @APIResponse(responseCode = "409", description = "Sold out.")
                  public Response toResponse(IllegalStateException e) { return null; }
                }"""),
                IGNORED,
                "declare the exception",
                JAVA + "Mapper.java",
                "throws IllegalStateException")
            .fixedBy(p -> p.replace(BOOKS, "list()", "list() throws IllegalStateException")));
  }

  private static List<Case> nameless() {
    String bearer =
        "@SecurityScheme(securitySchemeName = \"token\", type = SecuritySchemeType.HTTP, scheme = \"bearer\")";
    String application =
        " @ApplicationPath(\"api\") public class ShopApplication extends Application {}";
    return List.of(
        finding(
            "examples without names",
            p ->
                p.demo(
                    """
                @GET @APIResponse(responseCode = "200", description = "A word.", content = @Content(examples = @ExampleObject(value = "[1]")))
                public List<String> get(@Parameter(examples = @ExampleObject(value = "abc")) @QueryParam("q") String q) { return List.of(); }
                """),
            "missing-name?",
            "@ExampleObject on Demo.get() has no name",
            DEMO + ":4",
            "a name"),
        finding(
            "a header without a name",
            p ->
                p.demo(
                    "@GET @APIResponse(responseCode = \"204\", description = \"Done.\", headers = @Header(description = \"Left.\")) public void get() {}"),
            "missing-name?",
            "@Header",
            DEMO),
        finding(
            "a scheme that nothing requires",
            p -> p.java("ShopApplication", bearer + application),
            "unused-security-scheme?",
            "\"token\"",
            APPLICATION,
            "@SecurityRequirement"));
  }
}
