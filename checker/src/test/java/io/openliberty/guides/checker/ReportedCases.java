package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.APPLICATION;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.JAVA;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.WEB_XML;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Mistakes that stand for public bug reports and projects, each with its printed fix applied. */
final class ReportedCases {
  private static final String SCHEME =
      "@SecurityScheme(securitySchemeName = \"login\", type = SecuritySchemeType.HTTP, scheme = \"basic\")";
  private static final String AS_TEXT =
      "@Schema(type = SchemaType.STRING, implementation = String.class)";
  private static final String URGENCY =
      """
      @JsonbTypeAdapter(Urgency.Lower.class) public enum Urgency { LOW, HIGH;
        public static class Lower implements jakarta.json.bind.adapter.JsonbAdapter<Urgency, String> {
          public String adaptToJson(Urgency it) { return it.name().toLowerCase(Locale.ROOT); }
          public Urgency adaptFromJson(String text) { return valueOf(text.toUpperCase(Locale.ROOT)); }
        }
      }""";
  static final String AGENDA =
      "@GET @Produces(\"text/plain\") public String on(@QueryParam(\"day\") LocalDate day) { return \"Free\"; }";
  private static final String CONVERTERS =
      """
      @Provider public class Converters implements ParamConverterProvider {
        public <T> ParamConverter<T> getConverter(Class<T> type, java.lang.reflect.Type generic, java.lang.annotation.Annotation[] all) {
          return type != LocalDate.class ? null : new ParamConverter<T>() {
            public T fromString(String text) { return type.cast(LocalDate.parse(text)); }
            public String toString(T day) { return day.toString(); }
          };
        }
      }""";

  private ReportedCases() {}

  static Stream<Case> all() {
    return Stream.of(
            conversions(), parameters(), adapters(), members(), bodies(), operations(), paths())
        .flatMap(List::stream);
  }

  static void requireLogin(Sources project, String verb) {
    project
        .java(
            "ShopApplication",
            SCHEME
                + " @ApplicationPath(\"api\") public class ShopApplication extends Application {}")
        .replace(DEMO, verb, verb + " @SecurityRequirement(name = \"login\")");
  }

  private static List<Case> conversions() {
    return List.of(
        finding(
                "a date that nothing converts",
                p -> p.demo(AGENDA),
                "failed-start",
                "Nothing converts text to the LocalDate",
                DEMO + ":3",
                "ParamConverterProvider")
            .withCall()
            .fixedBy(p -> p.java("Converters", CONVERTERS)),
        finding(
                "a date in a bean of parameters",
                p ->
                    p.demo(
                        "public static class Span { @QueryParam(\"from\") Instant from; }\n@GET public int get(@BeanParam Span span) { return 1; }"),
                "failed-start",
                "the Instant",
                DEMO + ":3",
                "as a String")
            .fixedBy(p -> p.replace(DEMO, "Instant", "String")),
        finding(
                "a date that the converters leave out",
                p ->
                    p.demo(AGENDA.replace("LocalDate", "Instant"))
                        .java("Converters", CONVERTERS)
                        .append(
                            YAML,
                            "      responses:\n        5XX: {description: Broken., content: {application/json: {schema: {type: object}}}}"),
                "failed-start",
                "fails at its first request",
                "RESTEASY003875",
                DEMO + ":3",
                "as a String")
            .withCall()
            .fixedBy(
                p -> p.replace(DEMO, "Instant", "String").write(YAML, new Sources().read(YAML))));
  }

  private static List<Case> parameters() {
    String rack =
        "public record RackId(String code) { public static RackId valueOf(String text) { return new RackId(text); } }\n";
    return List.of(
        finding(
                "a value object as a parameter",
                p ->
                    p.demo(
                        rack
                            + "@GET @Path(\"{id}\") public int read(@PathParam(\"id\") RackId id) { return 1; }"),
                "wrong-type",
                "read from one string, but is documented as an object",
                DEMO + ":4",
                "@Schema(type = SchemaType.STRING) on RackId")
            .fixedBy(
                p ->
                    p.replace(
                        DEMO, "public record", "@Schema(type = SchemaType.STRING) public record")),
        finding(
                "a value object that is an object in JSON",
                p ->
                    p.demo(
                        rack
                            + "@GET @Path(\"{id}\") public RackId read(@PathParam(\"id\") RackId id) { return id; }"),
                "wrong-type",
                "@Parameter(schema = " + AS_TEXT + ")")
            .fixedBy(
                p ->
                    p.replace(
                        DEMO, "@PathParam", "@Parameter(schema = " + AS_TEXT + ") @PathParam")),
        finding(
                "a number documented as a flag",
                p ->
                    p.demo(
                        "@GET public int get(@Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @QueryParam(\"n\") int n) { return n; }"),
                "wrong-type?",
                "documented as boolean",
                DEMO + ":3",
                "SchemaType.INTEGER")
            .fixedBy(p -> p.replace(DEMO, "BOOLEAN", "INTEGER")),
        finding(
                "Authorization as a parameter",
                p ->
                    p.demo(
                        "@GET public int get(@Parameter(description = \"The token.\", required = true) @HeaderParam(\"Authorization\") String token) { return 1; }"),
                "undocumented-security?",
                "Liberty drops",
                DEMO + ":3",
                "@SecurityScheme",
                "@SecurityRequirement")
            .fixedBy(p -> requireLogin(p, "@GET")));
  }

  private static List<Case> adapters() {
    Consumer<Sources> alarm =
        p -> JsonCases.sends(p, "public Urgency urgency = Urgency.HIGH;").java("Urgency", URGENCY);
    String values = "@Schema(enumeration = {\"low\", \"high\"})";
    return List.of(
        finding(
                "an enum's adapter",
                alarm,
                "member-name?",
                "the adapter Lower",
                JAVA + "Urgency.java:2",
                values)
            .fixedBy(
                p ->
                    p.replace(
                        JAVA + "Urgency.java", "@JsonbTypeAdapter", values + " @JsonbTypeAdapter")),
        finding(
                "an enum's adapter, seen at work",
                alarm,
                "member-name",
                "the adapter Lower",
                JAVA + "Urgency.java:2")
            .withCall(),
        finding(
                "a class that an adapter makes a string",
                p ->
                    JsonCases.sends(p, "public Isbn isbn = new Isbn(\"1\");")
                        .java(
                            "Isbn",
                            """
                    @JsonbTypeAdapter(Isbn.Text.class) public record Isbn(String digits) {
                      public static class Text implements jakarta.json.bind.adapter.JsonbAdapter<Isbn, String> {
                        public String adaptToJson(Isbn it) { return it.digits(); }
                        public Isbn adaptFromJson(String text) { return new Isbn(text); }
                      }
                    }"""),
                "wrong-type",
                "makes Isbn a JSON string",
                JAVA + "Isbn.java:2",
                AS_TEXT)
            .fixedBy(
                p ->
                    p.replace(
                        JAVA + "Isbn.java", "@JsonbTypeAdapter", AS_TEXT + " @JsonbTypeAdapter")));
  }

  private static List<Case> members() {
    return List.of(
        finding(
                "a flag whose field starts with is",
                p ->
                    JsonCases.sends(
                        p,
                        "@Schema(required = true) private boolean isLive; public boolean isLive() { return isLive; } public void setLive(boolean on) { isLive = on; }"),
                "member-name",
                "\"isLive\"",
                DEMO + ":3",
                "@Schema(name = \"live\") on the field")
            .withCall()
            .fixedBy(p -> p.replace(DEMO, "required = true", "required = true, name = \"live\"")),
        finding(
                "a string of the JDK's that is documented as an object",
                p -> JsonCases.sends(p, "public YearMonth month = YearMonth.of(2030, 1);"),
                "wrong-type",
                "Item.month",
                AS_TEXT)
            .fixedBy(p -> p.replace(DEMO, "public YearMonth", AS_TEXT + " public YearMonth")),
        finding(
                "a secret that is documented and never sent",
                p ->
                    JsonCases.sends(
                        p,
                        "public int id; @Schema(description = \"Secret.\") private String password = \"a\";"),
                "member-name?",
                "never sends it",
                "@Schema(hidden = true)")
            .fixedBy(p -> p.replace(DEMO, "description = \"Secret.\"", "hidden = true")));
  }

  private static List<Case> bodies() {
    return List.of(
        finding(
                "JSON in a String",
                p ->
                    p.demo(
                        "@GET public String get() { return \"[{\\\"title\\\": \\\"Emma\\\"}]\"; }"),
                "wrong-answer",
                "array found, string expected",
                DEMO + ":3",
                "X[].class")
            .withCall()
            .fixedBy(p -> p.replace(DEMO, "@GET", "@GET " + ResponseCases.sending("Book[]"))),
        finding(
                "text that is sent as JSON",
                p -> p.demo("@GET public String get() { return \"Hello\"; }"),
                "wrong-answer?",
                "plain text, not JSON",
                "TEXT_PLAIN")
            .withCall()
            .changedBy(p -> p.replace(DEMO, "@GET", "@GET @Produces(MediaType.TEXT_PLAIN)")),
        finding(
                "a list in @APIResponseSchema",
                p ->
                    p.demo(
                        "@GET @APIResponseSchema(Book.class) public List<Book> all() { return List.of(new Book(\"Emma\", null)); }"),
                "wrong-type",
                DEMO + ":3",
                "@APIResponseSchema",
                "Book[].class")
            .fixedBy(p -> p.replace(DEMO, "Book.class", "Book[].class")),
        finding(
                "a wrong date hides no wrong answer",
                p ->
                    p.demo(
                        """
                    public record Dial(LocalDateTime set) {} public record Level(@Schema(maximum = "100") int percent) {}
                    @GET @Path("dial") public Dial dial() { return new Dial(LocalDateTime.now()); }
                    @GET @Path("level") public Level level() { return new Level(140); }
                    """),
                "date-format wrong-answer",
                "Dial.set",
                "/demo/level",
                "percent",
                DEMO + ":5")
            .withCall(),
        finding(
            "a slip in the static file hides no failed start",
            p ->
                p.replace(YAML, "[Catalog]", "Catalog")
                    .replace(BOOKS, "@GET", "@jakarta.inject.Inject Runnable nobody; @GET"),
            "failed-start not-openapi?",
            "did not start",
            "Not sure"),
        finding(
            "an unknown value of a setting hides no wrong type",
            p ->
                JsonCases.sends(p, "@Schema(type = SchemaType.STRING) public long id;")
                    .append(SETTINGS, "mp.openapi.scan.disable=ture")
                    .append(YAML, "tags: []"),
            "wrong-type malformed-file? wrong-setting?",
            "Item.id"));
  }

  private static List<Case> operations() {

    String schema = "@Schema(implementation = Book.class, description = \"The newest.\")";
    return List.of(
        finding(
                "@Schema on a resource method",
                p ->
                    p.demo(
                        "@GET "
                            + schema
                            + " public Response get() { return Response.ok(new Book(\"Emma\", null)).build(); }"),
                "ignored-annotation?",
                DEMO + ":3",
                "@APIResponse(responseCode = \"200\", description = ..., content = @Content(schema = ...)).\n  About:")
            .fixedBy(
                p ->
                    p.replace(
                        DEMO,
                        schema,
                        "@APIResponse(responseCode = \"200\", description = \"It.\", content = @Content(schema = "
                            + schema
                            + "))")),
        finding(
                "a range in lower case",
                p ->
                    p.demo(
                        "@GET @APIResponse(responseCode = \"200\", description = \"Up.\") @APIResponse(responseCode = \"5xx\", description = \"Down.\") public int get() { return 1; }"),
                "wrong-status",
                "\"5xx\"",
                DEMO + ":3",
                "in capitals")
            .fixedBy(p -> p.replace(DEMO, "5xx", "5XX")));
  }

  private static List<Case> paths() {
    String mapping =
        SoundCases.MAPPING.replace(
            "com.example.shop.ShopApplication", "jakarta.ws.rs.core.Application");
    return List.of(
        finding(
                "a Rest Client with a stand-in",
                p ->
                    p.java(
                            "Weather",
                            "@org.eclipse.microprofile.rest.client.inject.RegisterRestClient @Path(\"weather\") public interface Weather {\n@GET String today(); }")
                        .java(
                            "Offline",
                            "public class Offline implements Weather { public String today() { return \"\"; } }"),
                "unserved-operation",
                "because Offline implements it",
                JAVA + "Weather.java:3",
                "@Operation(hidden = true)")
            .fixedBy(
                p -> p.replace(JAVA + "Weather.java", "@GET", "@GET @Operation(hidden = true)")),
        finding(
                "web.xml without an Application class",
                p -> p.delete(YAML).delete(APPLICATION).write(WEB_XML, mapping),
                "wrong-base-path",
                WEB_XML,
                "End the URL in servers with \"/api\"",
                "A class that extends Application",
                "validated: 2.")
            .withCall()
            .fixedBy(p -> p.delete(WEB_XML).write(APPLICATION, new Sources().read(APPLICATION)))
            .fixedBy(p -> p.append(SETTINGS, "mp.openapi.servers=/store/api")),
        finding(
                "a route that the static file lacks",
                p ->
                    p.append(SETTINGS, "mp.openapi.scan.disable=true")
                        .write(YAML, SoundCases.WHOLE.formatted("/store/api"))
                        .demo("@GET public int get() { return 1; }"),
                "left-out-of-scan?",
                "serves GET /api/demo",
                DEMO + ":3",
                "@Operation(hidden = true)")
            .fixedBy(p -> p.replace(DEMO, "@GET", "@GET @Operation(hidden = true)")));
  }
}
