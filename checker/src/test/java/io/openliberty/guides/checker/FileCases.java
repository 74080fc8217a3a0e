package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.SettingCases.REGISTRATION;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.DEMO;
import static io.openliberty.guides.checker.Sources.FILTER;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.YAML;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.List;
import java.util.stream.Stream;

/** Slips in saving, placing and typing the static file and the settings. */
final class FileCases {

  /** Continues the sample's last operation. */
  private static final String INVALID =
      """
            externalDocs: {url: "http://"}
            security: [key: []]
            parameters:
            - {name: a, in: query}
            - {name: b, in: query, schema: {type: string}}
            - {name: b, in: query, schema: {type: string}}
            responses:
              '404': {description: None., links: {next: {operationId: findNothing}}}
      components:
        responses:
          Not found: {description: None.}
        securitySchemes:
          key: {type: apiKey, name: key, in: path}
      """;

  private FileCases() {}

  static Stream<Case> all() {
    return Stream.of(encodings(), places(), yaml(), features(), contents()).flatMap(List::stream);
  }

  private static List<Case> encodings() {
    String kind = "file-encoding?";
    return List.of(
        finding(
                "YAML in UTF-16",
                p -> p.write(YAML, ("\uFEFF" + p.read(YAML)).getBytes(UTF_16LE)),
                "file-encoding",
                "UTF-16",
                YAML,
                "as UTF-8")
            .fixedBy(p -> p.write(YAML, new String(p.files.get(YAML), UTF_16))),
        finding(
            "settings in UTF-16",
            p -> p.write(SETTINGS, REGISTRATION.getBytes(UTF_16)),
            kind,
            "UTF-16",
            SETTINGS,
            "as UTF-8"),
        finding(
                "YAML in ANSI",
                p -> p.write(YAML, "info:\n  summary: Café\n".getBytes(ISO_8859_1)),
                kind,
                "not UTF-8",
                YAML + ":2",
                "Windows-1252")
            .fixedBy(p -> p.write(YAML, new String(p.files.get(YAML), ISO_8859_1))),
        finding(
                "a mark before a setting",
                p -> p.write(SETTINGS, "\uFEFF" + REGISTRATION),
                kind,
                "byte-order mark",
                SETTINGS,
                "with BOM")
            .fixedBy(p -> p.replace(SETTINGS, "\uFEFF", "")),
        yaml(
            "\n    get:",
            "\n\u00A0\u00A0  get:",
            "file-encoding",
            "special space",
            7,
            "Type the spaces again"),
        yaml(
                "name: Catalog",
                "name:\u00A0Catalog",
                "file-encoding",
                "special space",
                3,
                "Type the spaces again")
            .fixedBy(p -> p.replace(YAML, "\u00A0", " ")),
        yaml(
            "openapi:",
            "```yaml\nopenapi:",
            "file-encoding",
            "belongs to the page",
            1,
            "Delete it"));
  }

  private static List<Case> places() {
    String kind = "misplaced-file?";
    String second = YAML.replace("yaml", "yml");
    String stray = "src/main/resources/microprofile-config.properties";
    return List.of(
        moved(YAML, YAML + ".txt"),
        moved(YAML, "src/main/webapp/openapi.yaml")
            .changedBy(p -> p.move("src/main/webapp/openapi.yaml", YAML)),
        moved(YAML, "src/main/webapp/META-INF/OpenAPI.yaml"),
        moved(YAML, "src/main/webapp/META-INF/api.yaml")
            .fixedBy(p -> p.move("src/main/webapp/META-INF/api.yaml", YAML)),
        moved(SETTINGS, "src/main/resources/microprofile-config.properties"),
        moved(SETTINGS, "src/main/resources/META-INF/application.properties"),
        finding(
                "two static files",
                p -> p.write(second, "tags: []"),
                kind,
                "It reads " + YAML,
                second,
                "delete this one")
            .fixedBy(p -> p.delete(second)),
        finding(
                "stray settings that the code reads too",
                p ->
                    p.append(SETTINGS, "copies=2")
                        .move(SETTINGS, stray)
                        .demo(
                            "@GET public int get() { return ConfigProvider.getConfig().getOptionalValue(\"copies\", int.class).orElse(1); }"),
                kind,
                stray)
            .changedBy(p -> p.move(stray, SETTINGS)),
        finding(
                "a resource outside the sources",
                p -> p.demo("@GET public int get() { return 1; }").move(DEMO, "Demo.java"),
                kind,
                "Or:",
                "Move it")
            .changedBy(p -> p.move("Demo.java", DEMO)),
        finding(
                "Java saved as text",
                p -> p.write(FILTER + ".txt", p.read(FILTER)),
                kind,
                "Maven compiles only",
                FILTER + ".txt",
                "in .java")
            .fixedBy(p -> p.delete(FILTER + ".txt")),
        finding(
            "a misplaced file that was to be the whole document",
            p -> p.move(YAML, YAML + ".txt").append(SETTINGS, "mp.openapi.scan.disable=true"),
            "misplaced-file",
            YAML + ".txt"),
        finding(
                "an idle setting hides no other mistake",
                p ->
                    p.append(SETTINGS, "mp.openapi.scan=true")
                        .replace(YAML, "/api/books:", "/books:"),
                "unserved-operation wrong-setting?",
                "Delete it")
            .fixedBy(
                p ->
                    p.replace(SETTINGS, "mp.openapi.scan=true", "")
                        .replace(YAML, "  /books:", "  /api/books:")),
        finding("empty Java", p -> p.write(DEMO, "\n"), kind, "is empty", DEMO)
            .fixedBy(p -> p.delete(DEMO)));
  }

  private static List<Case> yaml() {
    String malformed = "malformed-file";
    return List.of(
        yaml(
                "name: Catalog",
                "name:",
                "not-openapi?",
                "expects a value in tags > 0 > name",
                3,
                "Write one")
            .fixedBy(p -> p.replace(YAML, "name:", "name: Catalog")),
        yaml(
                "What the shop has.",
                "[New]",
                "not-openapi?",
                "expects a single value",
                4,
                "Put quotes")
            .fixedBy(p -> p.replace(YAML, "[New]", "\"[New]\"")),
        yaml(
                "operationId: findBook",
                "operationId:findBook",
                "not-openapi?",
                "lines of key: value",
                10,
                "a space after each colon")
            .fixedBy(p -> p.replace(YAML, ":findBook", ": findBook")),
        yaml("\n    get:", "\n\tget:", malformed, "indented with a tab", 7, "with spaces")
            .fixedBy(p -> p.replace(YAML, "\t", "    ")),
        yaml("What the shop", "Note: the shop", malformed, "cannot be read", 4, "Put quotes")
            .fixedBy(p -> p.replace(YAML, "Note: the shop has.", "\"Note: the shop has.\"")),
        yaml("paths:", "tags: []\npaths:", malformed + "?", "Duplicate", 5, "only the last"),
        yaml("paths:", "---\npaths:", malformed + "?", "second document", 6, "Join the two")
            .fixedBy(p -> p.replace(YAML, "---\n", "")),
        yaml("paths:", "path:", "not-openapi?", "no key \"path\"", 5, "Change it to paths"),
        yaml(
                "      tags: [Catalog]",
                "      summary: List\n    tags: [Catalog]",
                "not-openapi?",
                "no key \"tags\" directly in paths > /api/books",
                9,
                "indentation")
            .fixedBy(p -> p.replace(YAML, "    tags: [", "      tags: [")),
        yaml("[Catalog]", "Catalog", "not-openapi?", "expects a list", 8, "dash")
            .fixedBy(p -> p.replace(YAML, "tags: Catalog", "tags:\n        - Catalog")),
        yaml("openapi: 3.1.0", "swagger: '2.0'", "not-openapi?", "Swagger 2", 1, "Convert")
            .fixedBy(p -> p.replace(YAML, "swagger: '2.0'", "openapi: 3.1.0")));
  }

  private static List<Case> features() {
    String problem = YAML.replace("openapi", "problem");
    String body =
        "      responses:\n        '500':\n          description: Broken.\n          content:\n            application/json:\n              schema:\n                $ref: ";
    return List.of(
        finding(
                "an alias for a text",
                p ->
                    p.replace(YAML, "What the", "&about What the")
                        .append(YAML, "      description: *about"),
                "yaml-feature",
                "*about, and serves the word \"about\"",
                YAML + ":12",
                "Write it out")
            .fixedBy(p -> p.replace(YAML, "*about", "What the shop has.")),
        finding(
            "a merge key",
            p ->
                p.replace(YAML, "paths:", "x-base: &base\n  deprecated: true\npaths:")
                    .append(YAML, "      <<: *base"),
            "yaml-feature?",
            "*base, and leaves out",
            YAML + ":14"),
        yaml("What the shop has.", "No", "yaml-feature", "serves false", 4, "quotes"),
        finding(
                "a $ref into a second file",
                p ->
                    p.append(YAML, body + "'problem.yaml#/components/schemas/Problem'")
                        .write(problem, "components:\n  schemas:\n    Problem: {type: object}\n"),
                "second-file",
                "problem.yaml",
                "no second file",
                YAML + ":18",
                "under components")
            .fixedBy(
                p ->
                    p.replace(YAML, "'problem.yaml#", "'#")
                        .append(YAML, p.read(problem))
                        .delete(problem)),
        finding(
            "a $ref to a whole file",
            p -> p.append(YAML, body + "problem.yaml"),
            "second-file",
            "problem.yaml",
            YAML + ":18"));
  }

  private static List<Case> contents() {
    String reference =
        "components:\n  schemas:\n    Other:\n      $ref: '#/components/schemas/Bok'\npaths:";
    String unserved = "unserved-operation";
    return List.of(
        yaml("paths:", reference, "broken-reference", "points to nothing", 8, "Change it to Book"),
        yaml(
            "/api/books:",
            "/books:",
            unserved,
            "GET /books, which no code serves",
            6,
            "as the code does: /api/books"),
        yaml("{isbn}", "{id}", unserved, "{id}, which no code serves", 9, "/api/books/{isbn}"),
        yaml(
                "    get:\n      operationId",
                "    delete:\n      operationId",
                unserved,
                "DELETE /api/books/{isbn}",
                9,
                "write the resource method")
            .fixedBy(
                p -> p.replace(YAML, "    delete:\n      operationId: findBook", "    get: {}"))
            .changedBy(
                p ->
                    p.replace(
                        BOOKS,
                        "@GET",
                        "@jakarta.ws.rs.DELETE @Path(\"{isbn}\") public void delete(@PathParam(\"isbn\") String isbn) {} @GET")),
        yaml(
                "- name: Catalog\n   ",
                "-",
                "invalid-document?",
                "Required \"name\"",
                2,
                "Add that field")
            .fixedBy(p -> p.replace(YAML, "- description", "- name: Catalog\n    description")),
        finding(
                "several invalid elements",
                p -> p.append(YAML, INVALID),
                "invalid-document ".repeat(6).strip(),
                "Keep one of the two",
                "Write the URL in full",
                "Give it a schema",
                "Not sure",
                "Give the link one operationId",
                "Correct the element")
            .fixedBy(
                p ->
                    p.replace(YAML, "url: \"http://\"", "url: \"https://example.com\"")
                        .replace(
                            YAML,
                            "{name: a, in: query}",
                            "{name: a, in: query, schema: {type: string}}")
                        .replace(YAML, "      - {name: b, in: query, schema: {type: string}}\n", "")
                        .replace(YAML, "Not found:", "NotFound:")
                        .replace(YAML, "findNothing", "findBook")
                        .replace(
                            YAML,
                            "{type: apiKey, name: key, in: path}",
                            "{type: apiKey, name: key, in: header}")));
  }

  private static Case yaml(
      String old, String typed, String finding, String cause, int line, String fix) {
    return finding(
        "YAML: " + cause,
        p -> p.replace(YAML, old, typed),
        finding,
        cause,
        YAML + ":" + line + "\n",
        fix);
  }

  private static Case moved(String file, String target) {
    return finding(
        target,
        p -> p.move(file, target),
        "misplaced-file?",
        "It reads " + file,
        target,
        "exactly that directory and name");
  }
}
