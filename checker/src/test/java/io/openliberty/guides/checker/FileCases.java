package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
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
  private static final String REGISTRATION = "mp.openapi.filter=com.example.shop.ShopFilter";

  private FileCases() {}

  static Stream<Case> all() {
    return Stream.of(encodings(), places(), settings(), scanning(), yaml(), features(), contents())
        .flatMap(List::stream);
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
            "as UTF-8"),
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
            "Windows-1252"),
        finding(
            "a mark before a setting",
            p -> p.write(SETTINGS, "\uFEFF" + REGISTRATION),
            kind,
            "byte-order mark",
            SETTINGS,
            "with BOM"),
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
            "Type the spaces again"),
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
    return List.of(
        moved(YAML, YAML + ".txt"),
        moved(YAML, "src/main/webapp/openapi.yaml"),
        moved(YAML, "src/main/webapp/META-INF/OpenAPI.yaml"),
        moved(YAML, "src/main/webapp/META-INF/api.yaml"),
        moved(SETTINGS, "src/main/resources/microprofile-config.properties"),
        moved(SETTINGS, "src/main/resources/META-INF/application.properties"),
        finding(
            "two static files",
            p -> p.write(second, "tags: []"),
            kind,
            "It reads " + YAML,
            second,
            "delete this one"),
        finding(
            "Java saved as text",
            p -> p.write(FILTER + ".txt", p.read(FILTER)),
            kind,
            "Maven compiles only",
            FILTER + ".txt",
            "in .java"),
        finding(
            "a misplaced file that was to be the whole document",
            p -> p.move(YAML, YAML + ".txt").append(SETTINGS, "mp.openapi.scan.disable=true"),
            "misplaced-file",
            YAML + ".txt"),
        finding(
            "an idle setting hides no other mistake",
            p -> p.append(SETTINGS, "mp.openapi.scan=true").replace(YAML, "/api/books:", "/books:"),
            "unserved-operation wrong-setting?",
            "Delete it"),
        finding("empty Java", p -> p.write(DEMO, "\n"), kind, "is empty", DEMO));
  }

  private static List<Case> settings() {
    String wrong = "wrong-setting?";
    return List.of(
        setting("ShopFilter", "Shopfilter", "unusable-hook", "no such class", REGISTRATION),
        setting(
            "ShopFilter",
            "ShopFilter ",
            "unusable-hook",
            "ends in a space",
            "Delete everything after"),
        setting(
            "ShopFilter", "Books", "unusable-hook", "is not an OASFilter", "implements OASFilter"),
        setting(
            "ShopFilter",
            "ShopFilter,com.example.shop.Other",
            "unusable-hook",
            "several classes",
            "Name one"),
        setting(
            "openapi.filter",
            "openapi.filters",
            wrong,
            "No setting is named",
            "Change it to mp.openapi.filter"),
        setting("filter=", "filter=\n", wrong, "has no value", "on the same line"),
        added(
            "mp.openapi.model.reader=Reader", "unusable-hook", "no such class", "Write that class"),
        added("mp.openapi.scan.disable=ture", wrong, "takes for false", "true or false"),
        added(
            "mp.openapi.scan.packages=com.example.shp",
            "wrong-setting",
            "no such package",
            "Change it to com.example.shop"),
        added("folder=C:\\users", "wrong-setting", "backslash", "twice"));
  }

  private static List<Case> scanning() {
    String off = "mp.openapi.scan.disable=true";
    String scan = "left-out-of-scan";
    return List.of(
        added(off, scan, "does not describe the operations in full", "Delete the line"),
        finding(
            "no scan, and comments",
            p -> p.append(SETTINGS, off).write(YAML, "# Later\n"),
            scan,
            "does not describe",
            SETTINGS),
        finding(
            "no scan, and no file",
            p -> p.append(SETTINGS, off).delete(YAML),
            scan,
            "there is no " + YAML,
            SETTINGS),
        added(
            "mp.openapi.scan.classes=com.example.shop.Books",
            scan,
            "leaves out ShopApplication",
            "Let the scan take in"),
        added(
            "mp.openapi.scan.exclude.classes=com.example.shop.Book",
            scan + "?",
            "leaves out Book,",
            "Let the scan take in"),
        added(
            "mp.openapi.servers=http://localhost:${http.port}",
            "wrong-base-path",
            "but the code serves /store/api/books",
            "/store"));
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
            "Write one"),
        yaml("\n    get:", "\n\tget:", malformed, "indented with a tab", 7, "with spaces"),
        yaml("What the shop", "Note: the shop", malformed, "cannot be read", 4, "Put quotes"),
        yaml("paths:", "tags: []\npaths:", malformed + "?", "Duplicate", 5, "only the last"),
        yaml("paths:", "---\npaths:", malformed + "?", "second document", 6, "Join the two"),
        yaml("paths:", "path:", "not-openapi?", "no key \"path\"", 5, "Change it to paths"),
        yaml(
            "      tags: [Catalog]",
            "      summary: List\n    tags: [Catalog]",
            "not-openapi?",
            "no key \"tags\" directly in paths > /api/books",
            9,
            "indentation"),
        yaml("[Catalog]", "Catalog", "not-openapi?", "expects a list", 8, "dash"),
        yaml("openapi: 3.1.0", "swagger: '2.0'", "not-openapi?", "Swagger 2", 1, "Convert"));
  }

  private static List<Case> features() {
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
            "Write it out"),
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
                    .write(
                        YAML.replace("openapi", "problem"),
                        "components:\n  schemas:\n    Problem: {type: object}\n"),
            "second-file",
            "problem.yaml",
            "no second file",
            YAML + ":18",
            "under components"),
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
            "write the resource method"),
        yaml(
            "- name: Catalog\n   ",
            "-",
            "invalid-document?",
            "Required \"name\"",
            2,
            "Add that field"));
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

  private static Case setting(String old, String typed, String finding, String cause, String fix) {
    return finding(
        "settings: " + cause,
        p -> p.replace(SETTINGS, old, typed),
        finding,
        cause,
        SETTINGS + ":1",
        fix);
  }

  private static Case added(String line, String finding, String cause, String fix) {
    return finding(line, p -> p.append(SETTINGS, line), finding, cause, SETTINGS + ":2", fix);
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
