package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.Case.finding;
import static io.openliberty.guides.checker.Sources.BOOKS;
import static io.openliberty.guides.checker.Sources.FILTER;
import static io.openliberty.guides.checker.Sources.SETTINGS;
import static io.openliberty.guides.checker.Sources.YAML;

import java.util.List;
import java.util.stream.Stream;

/** Wrong keys and values in {@code microprofile-config.properties}. */
final class SettingCases {
  static final String REGISTRATION = "mp.openapi.filter=com.example.shop.ShopFilter";

  private SettingCases() {}

  static Stream<Case> all() {
    return Stream.of(settings(), scanning()).flatMap(List::stream);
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
                "Delete everything after")
            .fixedBy(p -> p.replace(SETTINGS, "ShopFilter ", "ShopFilter")),
        setting(
                "ShopFilter",
                "Books",
                "unusable-hook",
                "is not an OASFilter",
                "implements OASFilter")
            .fixedBy(
                p ->
                    p.replace(
                            BOOKS,
                            "class Books",
                            "class Books implements org.eclipse.microprofile.openapi.OASFilter")
                        .delete(FILTER)),
        setting(
                "ShopFilter",
                "ShopFilter,com.example.shop.Other",
                "unusable-hook",
                "several classes",
                "Name one")
            .fixedBy(p -> p.replace(SETTINGS, ",com.example.shop.Other", "")),
        setting(
            "openapi.filter",
            "openapi.filters",
            wrong,
            "No setting is named",
            "Change it to mp.openapi.filter"),
        setting("filter=", "filter=\n", wrong, "has no value", "on the same line")
            .fixedBy(p -> p.replace(SETTINGS, "=\n", "=")),
        added(
                "mp.openapi.model.reader=Reader",
                "unusable-hook",
                "no such class",
                "Write that class")
            .fixedBy(p -> p.replace(SETTINGS, "mp.openapi.model.reader=Reader", "")),
        added("mp.openapi.scan.disable=ture", wrong, "takes for false", "true or false")
            .fixedBy(p -> p.replace(SETTINGS, "ture", "false")),
        added(
                "mp.openapi.scan.packages=com.example.shp",
                "wrong-setting",
                "no such package",
                "Change it to com.example.shop")
            .fixedBy(p -> p.replace(SETTINGS, "example.shp", "example.shop")),
        added("mp.openapi.scan.classes=Catalog", "wrong-setting", "no such class", "or delete it")
            .fixedBy(p -> p.replace(SETTINGS, "mp.openapi.scan.classes=Catalog", "")),
        added("folder=C:\\users", "wrong-setting", "backslash", "twice")
            .fixedBy(p -> p.replace(SETTINGS, "\\", "\\\\")));
  }

  private static List<Case> scanning() {
    String off = "mp.openapi.scan.disable=true";
    String scan = "left-out-of-scan";
    return List.of(
        added(off, scan, "does not describe the operations in full", "Delete the line")
            .fixedBy(p -> p.replace(SETTINGS, off, "")),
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
                "/store")
            .fixedBy(p -> p.replace(SETTINGS, "port}", "port}/store")),
        finding(
                "a static file without the application's path",
                p -> p.append(SETTINGS, off).write(YAML, SoundCases.WHOLE.formatted("/store")),
                "wrong-base-path",
                "Start each path with it")
            .fixedBy(p -> p.replace(YAML, "url: /store", "url: /store/api")));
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
}
