package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.FILTER;
import static io.openliberty.guides.checker.Sources.SERVER_XML;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.stream.Stream;

/** What depends on {@code server.xml}. Those that share a configuration stand together. */
final class ConfigCases {
  private static final String ORDER =
      "public record Order(@NotBlank String title) {}\n@PUT @Consumes(\"application/json\") public void add(@jakarta.validation.Valid Order order) {}";

  /** Nothing validates the group Renewing, so the document rightly leaves its constraint out. */
  private static final String LOST =
"""
public interface Issuing extends jakarta.validation.groups.Default {} public interface Renewing {}
public record Licence(@NotNull(groups = Issuing.class) String holder, @NotNull(groups = Renewing.class) String id) {}
public static class Cluster { private List<@Size(max = 8) String> aliases;
  public List<String> getAliases() { return aliases; } public void setAliases(List<String> all) { aliases = all; }
  @Valid public Licence licence; @Email @Size(max = 99) public String mail;
  public Optional<@Size(max = 2) String> note = Optional.empty(); }
@PUT @Consumes("application/json") public void put(@Valid @jakarta.validation.groups.ConvertGroup(to = Issuing.class) Cluster cluster) {}
""";

  private static final String TAGS =
      """
      public static class Item { private List<@Size(max = 8) String> tags; public void setTags(List<String> all) { tags = all; } }
      @PUT @Consumes("application/json") public void put(@Valid Item item) {}
      """;
  private static final String TAGS_SCHEMA =
      "components: {schemas: {Item: {properties: {tags: {type: array, items: {%s}}}}}}";

  private static final String VALIDATION = "beanValidation-3.0";
  private static final String OLD_VERSION =
      "<mpOpenAPI openAPIVersion=\"3.0\" docPath=\"/docs/api\"/>";

  private ConfigCases() {}

  static Stream<Case> all() {
    return Stream.of(elements(), features(), undocumentedConstraints(), noFeature())
        .flatMap(cases -> cases);
  }

  private static Stream<Case> elements() {
    return Stream.of(
        finding(
                "constraints without the feature",
                p -> p.demo(ORDER),
                "unenforced-constraint?",
                "@NotBlank on Order.title",
                SERVER_XML,
                VALIDATION)
            .fixedBy(p -> p.replace(DEMO, "@NotBlank", ""))
            .changedBy(p -> p.feature(VALIDATION)),
        sound(
            "a filter in a variable",
            p ->
                p.delete(SETTINGS)
                    .configure(
                        "<variable name=\"mp.openapi.filter\" value=\"com.example.shop.ShopFilter\"/>")),
        finding(
            "a misspelt filter in a variable",
            p ->
                p.configure(
                    "<variable name=\"mp.openapi.filter\" value=\"com.example.ShopFilter\"/>"),
            "unusable-hook",
            "no such class",
            SERVER_XML + ":13"),
        sound(
            "OpenAPI 3.0 at another path",
            p ->
                p.configure(OLD_VERSION)
                    .replace(
                        BOOK, "Instant lastSold", "@Schema(nullable = true) Instant lastSold")),
        finding(
                "an array without items, which OpenAPI 3.0 forbids",
                p ->
                    p.configure(OLD_VERSION)
                        .append(YAML, "components: {schemas: {Tags: {type: array}}}"),
                "invalid-document",
                "Say what the array holds")
            .fixedBy(p -> p.replace(YAML, "type: array", "type: array, items: {type: string}")));
  }

  private static Stream<Case> features() {

    return Stream.of(
        sound("enforced constraints", p -> p.feature(VALIDATION).demo(ORDER)),
        finding(
            "constraints without @Valid",
            p -> p.feature(VALIDATION).demo(ORDER.replace("@jakarta.validation.Valid ", "")),
            "unenforced-constraint?",
            "Order",
            DEMO + ":4",
            "@Valid"),
        finding(
                "constraints that another operation enforces",
                p ->
                    p.feature(VALIDATION)
                        .demo(
                            ORDER
                                + "@PATCH @Consumes(\"application/json\") public void draft(Order draft) {}"),
                "unenforced-constraint?",
                "Demo.draft()",
                "a copy of the class")
            .fixedBy(
                p ->
                    p.replace(
                        DEMO,
                        "Order draft) {}",
                        "Draft draft) {} public record Draft(String title) {}")),
        finding(
            "a bean of parameters without @Valid",
            p ->
                p.feature(VALIDATION)
                    .demo(
                        "public static class Paging { @QueryParam(\"n\") @Max(9) int size; }\n@GET public int get(@BeanParam Paging paging) { return 1; }"),
            "unenforced-constraint?",
            "Paging",
            DEMO + ":4",
            "@Valid"),
        finding(
                "@Valid on another parameter, and constraints further in",
                p ->
                    p.feature(VALIDATION)
                        .demo(
                            """
 public static class Paging { @QueryParam("n") int size; }
 public record Line(@Min(1) int copies) {} public record Order(List<@Valid Line> lines) {}
 @PUT @Consumes("application/json") public void add(@Valid @BeanParam Paging paging, Order order) {}
 """),
                "unenforced-constraint?",
                "of Order",
                DEMO + ":5",
                "Or:",
                "@Valid on the parameter")
            .sending("{\"lines\": [{\"copies\": 0}]}")
            .fixedBy(p -> p.replace(DEMO, "@Min(1)", ""))
            .changedBy(p -> p.replace(DEMO, "Order order", "@Valid Order order")));
  }

  private static Stream<Case> undocumentedConstraints() {
    return Stream.of(
        finding(
                "enforced constraints that the schema lacks",
                p -> p.feature(VALIDATION).demo(LOST),
                "incomplete-schema? incomplete-schema? incomplete-schema?",
                "@NotNull on Licence.holder",
                "\"required\"",
                DEMO + ":4",
                "@Size on the items of Cluster.aliases",
                DEMO + ":5",
                "Move the constraint",
                "@Size on Cluster.note",
                "\"maxLength\"",
                DEMO + ":8")
            .sending("{\"aliases\": [\"123456789\"], \"licence\": {\"holder\": \"Ada\"}}")
            .fixedBy(
                p ->
                    p.replace(DEMO, "List<String> get", "List<@Size(max = 8) String> get")
                        .replace(
                            DEMO, "private List<@Size(max = 8) String>", "private List<String>")
                        .replace(DEMO, "List<String> all", "List<@Size(max = 8) String> all")
                        .replace(DEMO, "public Optional", "@Schema(maxLength = 2) public Optional")
                        .replace(DEMO, "String holder", "@Schema(required = true) String holder")),
        finding(
                "a constraint on the items of a field",
                p -> p.feature(VALIDATION).demo(TAGS),
                "incomplete-schema?",
                "Set maxLength on the items' schema, in a filter or the static file")
            .sending("{\"tags\": [\"123456789\"]}")
            .fixedBy(
                p ->
                    p.replace(
                        FILTER,
                        "document) {",
                        "document) { document.getComponents().getSchemas().get(\"Item\").getProperties().get(\"tags\").getItems().setMaxLength(8);"))
            .fixedBy(p -> p.append(YAML, TAGS_SCHEMA.formatted("type: string, maxLength: 8"))),
        finding(
                "a constraint that the static file lacks",
                p ->
                    p.feature(VALIDATION)
                        .demo(TAGS)
                        .append(YAML, TAGS_SCHEMA.formatted("type: string")),
                "incomplete-schema?",
                "Add maxLength in the static file")
            .fixedBy(p -> p.replace(YAML, "type: string", "type: string, maxLength: 8")));
  }

  private static Stream<Case> noFeature() {
    return Stream.of(
        finding(
                "no mpOpenAPI",
                p -> p.replace(SERVER_XML, "<feature>mpOpenAPI-4.1</feature>", ""),
                "feature-off",
                "no /openapi",
                SERVER_XML,
                "mpOpenAPI-4.1")
            .fixedBy(p -> p.feature("mpOpenAPI-4.1")));
  }
}
