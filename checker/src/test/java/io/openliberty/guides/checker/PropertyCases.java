package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.DEMO;

import java.util.List;
import java.util.stream.Stream;

/** A class's JSON beside its schema, with each mistake in every position that it can have. */
final class PropertyCases {

  private static final String JACKSON = "import com.fasterxml.jackson.annotation.*;";
  private static final String ECHO =
      "@PUT @Consumes(\"application/json\") public Item put(Item item) { return item; }";

  private static final String DATE_FILTER =
      """
      import org.eclipse.microprofile.openapi.OASFactory;
      import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
      public class ShopFilter implements OASFilter {
        public void filterOpenAPI(OpenAPI document) {
          var properties = document.getComponents().getSchemas().get("Item").getProperties();
          var text = OASFactory.createSchema().addType(SchemaType.STRING);
          properties.get("byShop").setAdditionalPropertiesSchema(text);
          properties.get("weeks").getItems().setItems(text);
        }
      }""";

  private PropertyCases() {}

  static Stream<Case> all() {
    return Stream.of(hidden(), hiddenInRequests(), names(), types(), subtypes(), classes())
        .flatMap(List::stream);
  }

  private static Sources sendsWithJackson(Sources project, String members) {
    return JsonCases.sends(project, members).replace(DEMO, " import ", JACKSON + " import ");
  }

  private static List<Case> hidden() {
    String positions =
        """
        public static class Blade { public String label = "b1"; public String code = "4711"; }
        @JsonIgnoreProperties("code") public List<Blade> blades = List.of(new Blade());
        @JsonIgnoreProperties("label") public Map<String, Blade> spares = Map.of("a", new Blade());
        @JsonIgnoreProperties("pin") public static class Base { public int id; public int pin; }
        public static class Lock extends Base {} public Lock lock = new Lock();
        @JsonIgnore public int getSecret() { return 7; }
        """;
    return List.of(
        finding(
                "Jackson hides what JSON-B sends",
                p -> sendsWithJackson(p, positions),
                "member-name member-name",
                "on Item.blades takes Blade.code out",
                DEMO + ":4",
                "on Item.spares takes Blade.label out",
                DEMO + ":5",
                "on Base takes Base.pin out",
                "@JsonIgnore on Item.getSecret()",
                DEMO + ":8",
                "Delete @JsonIgnore,",
                "Or:",
                "@JsonbTransient")
            .withCall()
            .fixedBy(
                p -> p.write(DEMO, p.read(DEMO).replaceAll("@JsonIgnore\\w*(\\(.*?\\))?", ""))),
        finding(
                "@JsonUnwrapped",
                p ->
                    sendsWithJackson(
                        p, "@JsonUnwrapped public Shelf shelf = new Shelf(List.of(), 0);"),
                "member-name",
                "Delete @JsonUnwrapped")
            .fixedBy(p -> p.replace(DEMO, "@JsonUnwrapped", ""))
            .changedBy(
                p ->
                    p.replace(
                        DEMO,
                        "@JsonUnwrapped public Shelf shelf = new Shelf(List.of(), 0);",
                        "public List<Book> books = List.of(); public int total;")),
        finding(
            "@XmlTransient, which XML needs",
            p ->
                JsonCases.sends(
                    p, "public int id; @jakarta.xml.bind.annotation.XmlTransient public int pin;"),
            "member-name",
            "Delete @XmlTransient",
            "This can change"));
  }

  private static List<Case> hiddenInRequests() {
    return List.of(
        finding(
                "Jackson hides what JSON-B reads",
                p ->
                    p.demo(
                        "public static class Item { public int id; @com.fasterxml.jackson.annotation.JsonIgnore public boolean admin; }\n@PUT @Consumes(\"application/json\") public boolean put(Item item) { return item.admin; }"),
                "member-name?",
                "keeps it in the JSON",
                DEMO + ":3")
            .sending("{\"admin\": true}")
            .fixedBy(p -> p.replace(DEMO, "@com.fasterxml.jackson.annotation.JsonIgnore", ""))
            .changedBy(
                p ->
                    p.replace(
                        DEMO, "@com.fasterxml.jackson.annotation.JsonIgnore", "@JsonbTransient")),
        sound(
            "properties that are left out of both, or hidden on purpose",
            p ->
                sendsWithJackson(
                    p,
                    """
                public int id;
                @JsonIgnore @JsonbTransient public int both;
                @JsonIgnore private int noGetter;
                @JsonIgnore public int shadowed; private int getShadowed() { return 0; }
                @Schema(hidden = true) public int getInternal() { return 1; }
                public transient int passing; public static int shared;
                """)));
  }

  private static List<Case> names() {
    String getter =
        "private int n; @JsonbProperty(\"count\") public int getN() { return n; } public void setN(int it) { n = it; }";
    return List.of(
        finding(
                "an acronym in a getter",
                p ->
                    JsonCases.sends(
                        p,
                        "private String SKU = \"A-100\"; public String getSKU() { return SKU; } public void setSKU(String it) { SKU = it; }\nprivate String url = \"/\"; public String getURL() { return url; }"),
                "member-name member-name",
                "\"sKU\", but JSON-B names Item.SKU \"SKU\"",
                DEMO + ":3",
                "Put @Schema(name = \"SKU\") on its getter.\n  About:",
                "\"uRL\"")
            .withCall()
            .fixedBy(
                p ->
                    p.replace(
                            DEMO,
                            "public String getSKU",
                            "@Schema(name = \"SKU\") public String getSKU")
                        .replace(
                            DEMO,
                            "public String getURL",
                            "@Schema(name = \"URL\") public String getURL")),
        finding(
                "a name on the getter, in a request",
                p -> p.demo("public static class Item { " + getter + " }\n" + ECHO),
                "member-name",
                "requests have \"n\"",
                DEMO + ":3",
                "@SchemaProperty(name = \"n\", type = ..., writeOnly = true)")
            .sending("{\"n\": 5}")
            .fixedBy(
                p ->
                    p.replace(
                        DEMO,
                        "public static",
                        "@Schema(properties = @SchemaProperty(name = \"n\", type = SchemaType.INTEGER, writeOnly = true)) public static"))
            .changedBy(
                p ->
                    p.replace(
                        DEMO,
                        "private int n; @JsonbProperty(\"count\")",
                        "@JsonbProperty(\"count\") private int n;")));
  }

  private static List<Case> types() {
    String dates =
        """
        public Date old = new Date(0);
        public List<LocalDateTime> all = List.of(LocalDateTime.of(2030, 1, 2, 3, 4));
        @JsonbDateFormat(JsonbDateFormat.TIME_IN_MILLIS) public Date ms = new Date(0);
        """;
    String nested =
        """
        public Map<String, Date> byShop = Map.of("a", new Date(0));
        public List<List<Date>> weeks = List.of(List.of(new Date(0)));
        @JsonbDateFormat(JsonbDateFormat.TIME_IN_MILLIS) public List<Date> ms = List.of(new Date(0));
        """;
    List<String> schemas =
        List.of(
            "@Schema(format = \"date-time-zoned\", examples = \"2020-01-22T02:04:05Z[UTC]\")",
            "@Schema(type = SchemaType.ARRAY, implementation = String.class)",
            "@Schema(type = SchemaType.INTEGER, implementation = Long.class)");
    return List.of(
        finding(
                "dates in every position",
                p -> JsonCases.sends(p, dates),
                "date-format date-format date-format",
                schemas.toArray(String[]::new))
            .fixedBy(
                p ->
                    p.replace(DEMO, "public Date old", schemas.get(0) + " public Date old")
                        .replace(DEMO, "public List", schemas.get(1) + " public List")
                        .replace(DEMO, "public Date ms", schemas.get(2) + " public Date ms")),
        finding(
                "dates that no annotation reaches",
                p -> JsonCases.sends(p, nested),
                "date-format date-format date-format",
                "byShop > additionalProperties with a new one of type string",
                "weeks > items > items with a new one of type string",
                "@Schema(type = SchemaType.ARRAY, implementation = String.class)")
            .fixedBy(
                p ->
                    p.java("ShopFilter", DATE_FILTER)
                        .replace(DEMO, "@JsonbDateFormat", schemas.get(1) + " @JsonbDateFormat")),
        sound(
            "a class's date pattern, which skips lists and Optionals",
            p ->
                JsonCases.sends(
                        p,
                        "public List<LocalDate> days = List.of(LocalDate.EPOCH); public Optional<LocalDate> day = Optional.of(LocalDate.EPOCH);")
                    .replace(
                        DEMO, "public static", "@JsonbDateFormat(\"dd.MM.yyyy\") public static")),
        finding(
                "bytes with an annotated type",
                p -> JsonCases.sends(p, "@Size(max = 2) public byte[] raw = {1};"),
                "wrong-type",
                "(byte[])",
                "int[].class",
                "Or:",
                "Base64")
            .fixedBy(p -> p.replace(DEMO, "@Size", "@Schema(implementation = int[].class) @Size"))
            .changedBy(
                p ->
                    p.replace(
                            DEMO,
                            "byte[] raw = {1}",
                            "String raw = Base64.getEncoder().encodeToString(new byte[] {1})")
                        .replace(DEMO, "max = 2", "max = 4")));
  }

  private static List<Case> subtypes() {
    String probes =
        """
        @JsonbTypeInfo(key = "via", value = {@JsonbSubtype(alias = "ping", type = Ping.class), @JsonbSubtype(alias = "port", type = Port.class)}) public abstract static class Probe { public String target; }
        public static class Ping extends Probe { public int packets; }
        public static class Port extends Probe { public int port; }
        public sealed interface Shape {} public record Dot(int size) implements Shape {}
        public record Plan(List<Probe> probes, Shape shape) {}
        @GET public Plan get() { return new Plan(List.of(new Port()), new Dot(1)); }
        @PUT @Consumes("application/json") public Probe put(Probe probe) { return probe; }
        """;
    return List.of(
        finding(
                "subtypes that the schema lacks",
                p -> p.demo(probes),
                "incomplete-schema? incomplete-schema?",
                "Probe lacks its subtypes Ping, Port",
                "\"via\"",
                DEMO + ":3",
                "requiredProperties",
                "schemas.adoc#one-of",
                "Shape lacks its subtypes Dot",
                DEMO + ":6")
            .withCall()
            .sending("{\"via\": \"ping\", \"packets\": 2}")
            .fixedBy(
                p ->
                    p.replace(
                            DEMO,
                            "@JsonbTypeInfo",
                            "@Schema(oneOf = {Ping.class, Port.class}, discriminatorProperty = \"via\") @JsonbTypeInfo")
                        .replace(DEMO, "public sealed", "@Schema(oneOf = Dot.class) public sealed")
                        .replace(
                            DEMO,
                            "public static class Ping",
                            "@Schema(requiredProperties = \"packets\") public static class Ping")
                        .replace(
                            DEMO,
                            "public static class Port",
                            "@Schema(requiredProperties = \"port\") public static class Port")));
  }

  private static List<Case> classes() {
    String invoices =
        """
        public record Account(String login) {} public record Invoice(long id, Account buyer) {}
        public record Contact(String email) {} public record View(long id, Contact buyer) {}
        public record Draft(String id, Account buyer) {}
        @GET INVOICE public Response view() { return Response.ok(new View(7, new Contact("a"))).build(); }
        @GET @Path("draft") INVOICE public Draft draft() { return new Draft("a", null); }
        """
            .replace("INVOICE", ResponseCases.sending("Invoice"));
    return List.of(
        finding(
                "a wrong class that differs only further in",
                p -> p.demo(invoices),
                "wrong-class wrong-class",
                "its class is View, in which View.buyer has email instead of login",
                DEMO + ":6",
                "Name View",
                "its class is Draft, in which Draft.id is a JSON string",
                DEMO + ":7",
                "Name Draft")
            .withCall()
            .fixedBy(
                p ->
                    p.replace(DEMO, "Invoice.class", "View.class")
                        .replace(DEMO, "Invoice.class", "Draft.class")),
        finding(
                "an example and a response that share no property with their schema",
                p ->
                    p.demo(
                        """
                    public record Note(String text) {}
                    @GET @APIResponse(responseCode = "200", description = "All.", content = @Content(schema = @Schema(implementation = Note[].class), examples = @ExampleObject(name = "one", value = "[{\\"body\\": \\"a\\"}]")))
                    public String get() { return "[{\\"words\\": \\"a\\"}]"; }
                    """),
                "wrong-example? wrong-answer?",
                "it has body, and none of the schema's properties",
                DEMO + ":5",
                "it has words, and none")
            .withCall()
            .fixedBy(
                p ->
                    p.replace(DEMO, "String text", "String words").replace(DEMO, "body", "words")));
  }
}
