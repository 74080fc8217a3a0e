package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.JAVA;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.SHELF;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.List;
import java.util.stream.Stream;

/** Schemas that differ from the JSON which the server sends. */
final class JsonCases {
  static final String SNAKE_CASE =
      """
      @Provider public class Settings implements ContextResolver<Jsonb> {
        public Jsonb getContext(Class<?> type) {
          return JsonbBuilder.create(new JsonbConfig().withPropertyNamingStrategy(
              jakarta.json.bind.config.PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES));
        }
      }
      """;
  static final String STRATEGY =
      "mp.openapi.extensions.smallrye.property-naming-strategy=LOWER_CASE_WITH_UNDERSCORES";

  private static final String JACKSON = "@com.fasterxml.jackson.annotation.";

  private static final String ADAPTER =
      """
      public class Big implements jakarta.json.bind.adapter.JsonbAdapter<Demo.Item.Size, String> {
        public String adaptToJson(Demo.Item.Size it) { return "big"; }
        public Demo.Item.Size adaptFromJson(String text) { return Demo.Item.Size.LARGE; }
      }""";

  private JsonCases() {}

  static Stream<Case> all() {
    // With the calls, each of these must still be reported only once.
    return Stream.of(names(), accessorsAndConstants(), strategies(), types(), examples(), answers())
        .flatMap(List::stream)
        .map(Case::withCall);
  }

  private static List<Case> names() {
    String kind = "member-name";
    String sold = "Instant lastSold";
    return List.of(
        finding(
                "Jackson's name",
                p -> p.replace(BOOK, sold, JACKSON + "JsonProperty(\"last_sold\") " + sold),
                kind,
                "\"last_sold\" in the document",
                "uses \"lastSold\"",
                BOOK + ":7",
                "@JsonbProperty(\"last_sold\")")
            .fixedBy(p -> p.replace(BOOK, sold, "@Schema(name = \"lastSold\") " + sold))
            .changedBy(
                p ->
                    p.replace(
                        BOOK,
                        JACKSON + "JsonProperty",
                        "@jakarta.json.bind.annotation.JsonbProperty")),
        finding(
            "Jackson's ignore",
            p -> p.replace(BOOK, sold, JACKSON + "JsonIgnore " + sold),
            kind,
            "keeps it in the JSON",
            BOOK,
            "@JsonbTransient"),
        finding(
                "another spelling in a static file",
                p ->
                    p.append(SETTINGS, "mp.openapi.scan.disable=true")
                        .write(
                            YAML,
                            SoundCases.WHOLE
                                .formatted("/store/api")
                                .replace("title, secret", "title")
                                .replace("secret", "last_sold")),
                kind,
                "\"last_sold\"",
                "Book.lastSold \"lastSold\"",
                BOOK,
                "in the static file")
            .fixedBy(p -> p.replace(YAML, "last_sold", "lastSold")));
  }

  private static List<Case> accessorsAndConstants() {
    String kind = "member-name";
    return List.of(
        finding(
                "a name on the setter",
                p ->
                    sends(
                        p,
                        "public int getSize() { return 1; } @JsonbProperty(\"n\") public void setSize(int size) {}"),
                kind,
                "responses have \"size\"",
                DEMO)
            .fixedBy(
                p ->
                    p.replace(
                        DEMO,
                        "public static",
                        "@Schema(properties = @SchemaProperty(name = \"size\", type = SchemaType.INTEGER, readOnly = true)) public static")),
        finding(
                "a renamed constant",
                p ->
                    sends(
                        p,
                        "public enum Size { "
                            + JACKSON
                            + "JsonProperty(\"big\") LARGE } public Size size = Size.LARGE;"),
                kind,
                "\"big\"",
                "LARGE",
                DEMO)
            .fixedBy(
                p ->
                    p.replace(
                        DEMO, "public enum", "@Schema(enumeration = {\"LARGE\"}) public enum"))
            .changedBy(
                p ->
                    p.replace(DEMO, "public enum", "@JsonbTypeAdapter(Big.class) public enum")
                        .java("Big", ADAPTER)));
  }

  private static List<Case> strategies() {

    return List.of(
        finding(
                "snake case in the JSON alone",
                p -> p.java("Settings", SNAKE_CASE),
                "naming-strategy",
                "JSON has \"last_sold\" where the document has \"lastSold\"",
                JAVA + "Settings.java",
                STRATEGY)
            .fixedBy(p -> p.append(SETTINGS, STRATEGY)),
        finding(
                "snake case in the document alone",
                p -> p.append(SETTINGS, STRATEGY),
                "naming-strategy",
                "JSON has \"lastSold\"",
                SETTINGS + ":2",
                "ContextResolver")
            .changedBy(p -> p.java("Settings", SNAKE_CASE)));
  }

  private static List<Case> types() {
    String kind = "wrong-type";
    return List.of(
        finding(
            "dates",
            p ->
                sends(
                    p,
                    "public Date old = new Date();\npublic LocalDateTime local = LocalDateTime.now();\npublic ZonedDateTime zoned = ZonedDateTime.now();"),
            "date-format date-format date-format",
            "a Date",
            DEMO + ":3",
            "a LocalDateTime",
            DEMO + ":4",
            "a ZonedDateTime",
            DEMO + ":5",
            "Use Instant"),
        finding(
            "a date's own pattern",
            p ->
                sends(
                    p, "@JsonbDateFormat(\"dd.MM.yyyy\") public LocalDate day = LocalDate.now();"),
            "date-format",
            "22.01.2020",
            DEMO),
        finding(
                "a list as one object",
                p -> p.replace(SHELF, "required = true", "implementation = Book.class"),
                kind,
                "Shelf.books is a list",
                "one object",
                SHELF + ":6",
                "implementation")
            .fixedBy(p -> p.replace(SHELF, "implementation = Book.class", "")),
        finding(
            "a listed result as one object",
            p ->
                p.demo(
                    "@GET @APIResponse(responseCode = \"200\", description = \"All.\", content = @Content(schema = @Schema(implementation = Book.class))) public List<Book> all() { return List.of(); }"),
            kind,
            "The result of Demo.all() is a list",
            DEMO + ":3"),
        finding(
                "a number as a string",
                p -> sends(p, "@Schema(type = SchemaType.STRING) public long id;"),
                kind,
                "is an integer",
                DEMO)
            .fixedBy(p -> p.replace(DEMO, "STRING", "INTEGER")),
        finding(
            "uploads",
            p ->
                p.demo(
                    """
                @PUT @Consumes("multipart/form-data") public void one(@FormParam("file") EntityPart file) {}
                @PATCH @Consumes("multipart/form-data") public void all(List<EntityPart> parts) {}
                """),
            "undescribed-upload",
            "offer no file",
            DEMO,
            "format binary"));
  }

  private static List<Case> examples() {
    String kind = "wrong-example?";
    return List.of(
        finding(
            "a word for a number",
            p -> p.replace(SHELF, "\"1\"", "\"three\""),
            kind,
            "\"three\" does not fit Shelf.total (integer)",
            SHELF + ":6"),
        finding(
            "a parameter's example",
            p ->
                p.demo(
                    "@GET public int get(@Parameter(example = \"ten\") @QueryParam(\"n\") int n) { return n; }"),
            kind,
            "the parameter n",
            DEMO + ":3"),
        finding(
                "a default that the method receives",
                p ->
                    p.demo(
                        "@GET public int get(@Parameter(schema = @Schema(type = SchemaType.INTEGER, minimum = \"1\")) @DefaultValue(\"0\") @QueryParam(\"n\") int n) { return n; }"),
                "wrong-example?",
                "The default 0")
            .changedBy(p -> p.replace(DEMO, "\"0\"", "\"1\"")),
        finding(
            "a body's example",
            p ->
                p.demo(
                    "@PUT public void put(@RequestBody(content = @Content(mediaType = \"application/json\", schema = @Schema(implementation = Book.class), examples = @ExampleObject(name = \"one\", value = \"{\\\"name\\\": 1}\"))) Book book) {}"),
            kind,
            "title",
            DEMO + ":3"));
  }

  private static List<Case> answers() {
    String book =
        "@GET @APIResponse(responseCode = \"200\", description = \"It.\", content = @Content(mediaType = \"application/json\", schema = @Schema(implementation = Book.class))) public Response get() { return Response.";
    return List.of(
        finding(
                "a required member is null",
                p -> p.demo(book + "ok(new Book(null, null)).build(); }"),
                "wrong-answer",
                "GET /store/api/demo returned 200",
                "title",
                DEMO + ":3")
            .changedBy(p -> p.replace(DEMO, "Book(null,", "Book(\"Emma\",")),
        finding(
            "a member made by hand",
            p -> p.demo(book + "ok(Map.of(\"title\", \"\", \"last_sold\", \"\")).build(); }"),
            "wrong-answer",
            "\"last_sold\" where the schema has \"lastSold\""),
        finding(
                "another status",
                p -> p.demo(book + "accepted().build(); }"),
                "wrong-status",
                "returns 202",
                DEMO)
            .changedBy(p -> p.replace(DEMO, "accepted()", "ok(new Book(\"Emma\", null))")),
        finding(
                "another status that the code hides",
                p -> p.demo(book + "status(Integer.parseInt(\"202\")).build(); }"),
                "undocumented-answer",
                "returned 202",
                DEMO)
            .fixedBy(
                p ->
                    p.replace(
                        DEMO,
                        "@GET",
                        "@GET @APIResponse(responseCode = \"202\", description = \"Later.\")")),
        finding(
                "another media type",
                p -> p.demo(book + "ok(\"Emma\", \"text/plain\").build(); }"),
                "undocumented-answer",
                "text/plain",
                DEMO)
            .changedBy(
                p -> p.replace(DEMO, "\"Emma\", \"text/plain\"", "new Book(\"Emma\", null)")));
  }

  /** A resource that sends a class with these members. */
  static Sources sends(Sources project, String members) {
    return project.demo(
        "public static class Item { "
            + members
            + " }\n@GET public Item get() { return new Item(); }\n");
  }
}
