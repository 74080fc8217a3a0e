package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.APPLICATION;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.FILTER;
import static io.openliberty.guides.checker.Sources.JAVA;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.WEB_XML;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.List;
import java.util.stream.Stream;

/** Annotations, filters and resources that don't do what their author expects. */
final class CodeCases {
  private static final String IGNORED = "ignored-annotation?";

  private CodeCases() {}

  static Stream<Case> all() {
    return Stream.of(
            hooks(), foreign(), ignored(), bodies(), nameless(), routes(), methods(), rejected())
        .flatMap(List::stream);
  }

  private static List<Case> hooks() {
    String opening = "OpenAPI document) {";
    return List.of(
        finding(
            "a filter that is not public",
            p -> p.replace(FILTER, "public class", "class"),
            "unusable-hook",
            "cannot create",
            FILTER + ":7",
            "Make the class public"),
        finding(
            "a filter in the wrong folder",
            p -> p.replace(FILTER, "example.shop;", "example;"),
            "unusable-hook",
            "does not match its package line",
            FILTER + ":1",
            "src/main/java/com/example/ShopFilter.java"),
        finding(
            "a filter that meets null",
            p -> p.replace(FILTER, opening, opening + " document.getSecurity().size();"),
            "no-document",
            "NullPointerException",
            FILTER + ":9",
            "can return null"),
        finding(
            "a filter with injection",
            p ->
                p.replace(FILTER, "@Override", "@jakarta.inject.Inject Books books; @Override")
                    .replace(FILTER, opening, opening + " books.list();"),
            "injection-in-hook",
            "@Inject on ShopFilter.books",
            FILTER + ":8",
            "@Inject does nothing in a filter"),
        finding(
            "a filter that removes everything",
            p -> p.replace(FILTER, opening, opening + " document.setPaths(null);"),
            "no-operations",
            "no operations",
            "Not sure",
            FILTER),
        finding(
            "a bean that nothing provides",
            p -> p.replace(BOOKS, "@GET", "@jakarta.inject.Inject Runnable nobody; @GET"),
            "failed-start",
            "did not start",
            "Not sure",
            BOOKS,
            "logs/messages.log",
            "Undo"));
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
            DEMO + ":3"));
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
            DEMO + ":3"),
        finding(
            "an operation without a verb",
            p -> p.demo("@GET " + get + "\n" + greet + "public void greet() {}"),
            IGNORED,
            "no @GET",
            DEMO + ":4"),
        finding(
            "a resource without a path",
            p -> p.java("Demo", "public class Demo { @GET " + greet + get + " }"),
            IGNORED,
            "no @Path",
            DEMO),
        finding(
            "a definition on a plain class",
            p ->
                p.java(
                    "Demo",
                    "@OpenAPIDefinition(info = @Info(title = \"Mine\", version = \"1\")) public class Demo {}"),
            IGNORED,
            "@OpenAPIDefinition",
            DEMO,
            "extends Application"));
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
            "throws IllegalStateException"));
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

  private static List<Case> routes() {
    String get = "@GET public String get() { return \"\"; }";
    String unserved = "unserved-operation";
    return List.of(
        finding(
            "a second application",
            p ->
                p.demo(get)
                    .java(
                        "Admin",
                        "@ApplicationPath(\"admin\") public class Admin extends Application { public Set<Class<?>> getClasses() { return Set.of(Demo.class); } }"),
            "second-application",
            "second Application",
            "which the document lacks",
            "Keep one Application"),
        finding(
            "no application",
            p -> p.delete(YAML).replace(APPLICATION, "@ApplicationPath(\"api\")", ""),
            "no-application",
            "nothing serves",
            APPLICATION,
            "@ApplicationPath"),
        finding(
            "a path from web.xml",
            p ->
                p.delete(YAML)
                    .replace(APPLICATION, "@ApplicationPath(\"api\")", "")
                    .write(WEB_XML, SoundCases.MAPPING),
            "wrong-base-path",
            "lack the application's path /api",
            WEB_XML),
        finding(
                "a resource that is not listed",
                p ->
                    p.demo(get)
                        .replace(
                            APPLICATION,
                            "{}",
                            "{ public java.util.Set<Class<?>> getClasses() { return java.util.Set.of(Books.class); } }"),
                unserved,
                "does not list Demo",
                APPLICATION)
            .fixedBy(
                p -> p.append(SETTINGS, "mp.openapi.scan.exclude.classes=com.example.shop.Demo")),
        finding(
                "a method that is not public",
                p -> p.demo(get.replace("public ", "")),
                unserved,
                "is not public",
                DEMO + ":3")
            .fixedBy(p -> p.replace(DEMO, "@GET", "@GET @Operation(hidden = true)")));
  }

  private static List<Case> methods() {
    String get = "@GET public String get() { return \"\"; }";
    String unserved = "unserved-operation";
    return List.of(
        finding(
            "only an error is declared",
            p -> p.demo("@APIResponse(responseCode = \"404\", description = \"None.\") " + get),
            "missing-success",
            "only errors",
            DEMO + ":3"),
        finding(
                "a path on the interface alone",
                p ->
                    p.java("Api", "@Path(\"demo\") public interface Api { @GET int get(); }")
                        .java(
                            "Demo",
                            "public class Demo implements Api { public int get() { return 1; } }"),
                unserved,
                "only an interface",
                DEMO)
            .fixedBy(p -> p.replace(JAVA + "Api.java", "@GET", "@GET @Operation(hidden = true)"))
            .changedBy(p -> p.replace(DEMO, "public class", "@Path(\"demo\") public class")),
        finding(
            "a parameter under another name",
            p ->
                p.demo(
                    "@GET public String get(@Parameter(name = \"search\") @QueryParam(\"q\") String q) { return q; }"),
            "wrong-parameter",
            "\"search\", but the code reads \"q\"",
            DEMO + ":3"));
  }

  private static List<Case> rejected() {
    return List.of(
        finding(
            "ids from overloaded methods",
            p ->
                p.append(SETTINGS, "mp.openapi.extensions.smallrye.operationIdStrategy=METHOD")
                    .demo(
                        """
                @GET public String search() { return ""; }
                @GET @Path("{id}") public String search(@PathParam("id") String id) { return id; }
                """),
            "duplicate-operation-id",
            "\"search\"",
            DEMO + ":3",
            DEMO + ":4",
            "an id of its own"),
        finding(
            "a ref to nothing",
            p ->
                p.demo(
                    "@GET @APIResponse(responseCode = \"200\", description = \"It.\", content = @Content(schema = @Schema(ref = \"Problem\"))) public Response get() { return null; }"),
            "broken-reference",
            "points to nothing",
            DEMO + ":3",
            "Define Problem"),
        finding(
            "a path variable without a parameter",
            p -> p.demo("@GET @Path(\"{id}\") public String get() { return \"\"; }"),
            "invalid-document",
            "path parameter",
            DEMO + ":3",
            "@PathParam"),
        finding(
            "an undefined scheme",
            p ->
                p.demo(
                    "@GET @SecurityRequirement(name = \"jwt\") public String get() { return \"\"; }"),
            "invalid-document",
            "\"jwt\"",
            DEMO + ":3",
            "@SecurityScheme"),
        finding(
            "a bad address from the filter",
            p ->
                p.replace(
                    FILTER,
                    ".title(",
                    ".contact(OASFactory.createContact().email(\"nobody\")).title("),
            "invalid-document?",
            "\"nobody\"",
            FILTER,
            "team@example.com"));
  }
}
