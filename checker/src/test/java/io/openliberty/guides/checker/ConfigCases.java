package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Case.sound;
import static io.openliberty.guides.checker.Sources.BOOK;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.FILTER;
import static io.openliberty.guides.checker.Sources.SERVER_XML;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.SHELF;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.stream.Stream;

/** What depends on {@code server.xml}. Those that share a configuration stand together. */
final class ConfigCases {
  private static final String ORDER =
      "public record Order(@NotBlank String title) {}\n@PUT @Consumes(\"application/json\") public void add(@jakarta.validation.Valid Order order) {}";
  private static final String VALIDATION = "beanValidation-3.0";
  private static final String OLD_VERSION =
      "<mpOpenAPI openAPIVersion=\"3.0\" docPath=\"/docs/api\"/>";

  private ConfigCases() {}

  static Stream<Case> all() {
    return Stream.concat(elements(), features());
  }

  private static Stream<Case> elements() {
    return Stream.of(
        finding(
            "constraints without the feature",
            p -> p.demo(ORDER),
            "unenforced-constraint?",
            "@NotBlank on Order.title",
            SERVER_XML,
            VALIDATION),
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
            "3.1's parts in 3.0",
            p ->
                p.configure(OLD_VERSION)
                    .append(
                        YAML,
                        "webhooks:\n  sold: {post: {responses: {200: {description: Noted.}}}}\ncomponents:\n  pathItems:\n    Spare: {summary: Spare}")
                    .replace(
                        FILTER,
                        ".title(",
                        ".summary(\"Short.\").license(OASFactory.createLicense().name(\"EPL\").identifier(\"EPL-1.0\")).title("),
            "dropped-in-3.0?",
            "webhooks, components.pathItems, info.summary, info.license.identifier",
            YAML + ":12",
            FILTER),
        finding(
            "3.1's keywords in 3.0",
            p -> p.configure(OLD_VERSION).replace(SHELF, "required = true", "maxContains = 1"),
            "dropped-in-3.0?",
            "maxContains",
            SHELF));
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
            "a version that there isn't",
            p -> p.configure("<mpOpenAPI openAPIVersion=\"2.0\"/>"),
            "rejected-configuration?",
            "2.0",
            SERVER_XML),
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
