package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.APPLICATION;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.FILTER;
import static io.openliberty.guides.checker.Sources.JAVA;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.WEB_XML;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.List;
import java.util.stream.Stream;

/** Filters and resources that don't do what their author expects. */
final class CodeCases {

  private CodeCases() {}

  static Stream<Case> all() {
    return Stream.of(hooks(), routes(), methods(), rejected()).flatMap(List::stream);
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
                "Make the class public")
            .fixedBy(p -> p.replace(FILTER, "class ShopFilter", "public class ShopFilter")),
        finding(
                "a filter in the wrong folder",
                p -> p.replace(FILTER, "example.shop;", "example;"),
                "unusable-hook",
                "does not match its package line",
                FILTER + ":1",
                "src/main/java/com/example/ShopFilter.java")
            .fixedBy(
                p ->
                    p.move(FILTER, "src/main/java/com/example/ShopFilter.java")
                        .replace(SETTINGS, "example.shop", "example")),
        finding(
            "a filter that meets null",
            p -> p.replace(FILTER, opening, opening + " document.getSecurity().size();"),
            "no-document",
            "NullPointerException",
            FILTER + ":9",
            "can return null"),
        finding(
                "a filter that throws",
                p -> p.replace(FILTER, opening, opening + " Integer.parseInt(\"one\");"),
                "no-document",
                FILTER + ":9",
                "Keep that line from throwing")
            .fixedBy(p -> p.replace(FILTER, "\"one\"", "\"1\"")),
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
                "Undo")
            .fixedBy(p -> p.replace(BOOKS, "@jakarta.inject.Inject Runnable nobody;", "")));
  }

  private static List<Case> routes() {
    String get = "@GET public String get() { return \"\"; }";
    String unserved = "unserved-operation";
    String admin =
        "@ApplicationPath(\"admin\") public class Admin extends Application { public Set<Class<?>> getClasses() { return Set.of(Demo.class); } }";
    return List.of(
        finding(
            "a second application",
            p -> p.demo(get).java("Admin", admin),
            "second-application",
            "second Application",
            "which the document lacks",
            "Keep one Application"),
        finding(
                "a second application that lists a resource",
                p -> p.demo(get).java("Admin", admin),
                "second-application",
                "Or:",
                "Keep one Application")
            .changedBy(
                p -> p.delete(JAVA + "Admin.java").replace(DEMO, "\"demo\"", "\"admin/demo\"")),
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
                WEB_XML)
            .fixedBy(
                p ->
                    p.replace(
                        APPLICATION, "public class", "@ApplicationPath(\"/api\") public class")),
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
                p -> p.append(SETTINGS, "mp.openapi.scan.exclude.classes=com.example.shop.Demo"))
            .changedBy(p -> p.replace(APPLICATION, "Books.class", "Books.class, Demo.class")),
        finding(
                "a method that is not public",
                p -> p.demo(get.replace("public ", "")),
                unserved,
                "is not public",
                DEMO + ":3")
            .fixedBy(p -> p.replace(DEMO, "@GET", "@GET @Operation(hidden = true)"))
            .changedBy(p -> p.replace(DEMO, "@GET", "@GET public")));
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
                        "@GET @APIResponse(responseCode = \"200\", description = \"It.\", content = @Content(schema = @Schema(ref = \"Problem\"))) public Response get() { return Response.ok().build(); }"),
                "broken-reference",
                "points to nothing",
                DEMO + ":3",
                "Define Problem")
            .fixedBy(p -> p.append(YAML, "components: {schemas: {Problem: {type: object}}}")),
        finding(
                "a path variable without a parameter",
                p -> p.demo("@GET @Path(\"{id}\") public String get() { return \"\"; }"),
                "invalid-document",
                "path parameter",
                DEMO + ":3",
                "@PathParam")
            .changedBy(
                p ->
                    p.replace(
                        DEMO,
                        "get() { return \"\"; }",
                        "get(@PathParam(\"id\") String id) { return id; }")),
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
                "team@example.com")
            .fixedBy(p -> p.replace(FILTER, "nobody", "team@example.com")));
  }
}
