package io.openliberty.guides.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sample project's files, in memory, for a test to change. */
final class Sources {
  static final Path SAMPLE = Path.of("src/test/resources/shop");
  static final String JAVA = "src/main/java/com/example/shop/";
  static final String APPLICATION = JAVA + "ShopApplication.java";
  static final String BOOK = JAVA + "Book.java";
  static final String BOOKS = JAVA + "Books.java";
  static final String SHELF = JAVA + "Shelf.java";
  static final String FILTER = JAVA + "ShopFilter.java";
  static final String DEMO = JAVA + "Demo.java";
  static final String YAML = "src/main/webapp/META-INF/openapi.yaml";
  static final String WEB_XML = "src/main/webapp/WEB-INF/web.xml";
  static final String SETTINGS = "src/main/resources/META-INF/microprofile-config.properties";
  static final String CONFIG = "src/main/liberty/config/";
  static final String SERVER_XML = CONFIG + "server.xml";

  private static final String SINGLE_IMPORTS =
      Stream.of(
              "jakarta.inject.Inject",
              "jakarta.validation.Valid",
              "org.eclipse.microprofile.config.ConfigProvider",
              "org.eclipse.microprofile.config.inject.ConfigProperty",
              "org.eclipse.microprofile.openapi.OASFilter",
              "org.eclipse.microprofile.openapi.models.OpenAPI",
              "org.eclipse.microprofile.openapi.models.PathItem")
          .map(name -> " import " + name + ";")
          .collect(joining());

  /** On one line, so that a class's first line is the file's second. */
  private static final String PREAMBLE =
      Stream.concat(
              Stream.of(
                  "java.util",
                  "java.time",
                  "jakarta.ws.rs",
                  "jakarta.ws.rs.core",
                  "jakarta.ws.rs.ext",
                  "jakarta.json.bind",
                  "jakarta.json.bind.annotation",
                  "jakarta.validation.constraints"),
              Stream.of(
                      "",
                      ".media",
                      ".responses",
                      ".parameters",
                      ".headers",
                      ".enums",
                      ".info",
                      ".security",
                      ".tags")
                  .map(name -> "org.eclipse.microprofile.openapi.annotations" + name))
          .map(name -> " import " + name + ".*;")
          .collect(joining("", "package com.example.shop;", SINGLE_IMPORTS + "\n"));

  final Map<String, byte[]> files = new TreeMap<>();

  Sources() {
    try (Stream<Path> sample = Files.walk(SAMPLE)) {
      for (Path file : sample.filter(Files::isRegularFile).toList()) {
        write(
            SAMPLE.relativize(file).toString().replace(File.separatorChar, '/'),
            Files.readString(file).replace("\r\n", "\n"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Sources copy() {
    Sources copy = new Sources();
    copy.files.clear();
    copy.files.putAll(files);
    return copy;
  }

  String read(String file) {
    return new String(files.get(file), UTF_8);
  }

  Sources write(String file, byte[] content) {
    files.put(file, content);
    return this;
  }

  Sources write(String file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  Sources append(String file, String text) {
    return write(file, read(file) + text + "\n");
  }

  Sources replace(String file, String old, String typed) {
    assertThat(read(file)).contains(old);
    return write(
        file, read(file).replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(typed)));
  }

  Sources delete(String file) {
    assertThat(files.remove(file)).as(file).isNotNull();
    return this;
  }

  Sources move(String file, String target) {
    return write(target, files.get(file)).delete(file);
  }

  /** Writes a file of the sample's package, in which the usual names need no import. */
  Sources java(String name, String code) {
    return write(JAVA + name + ".java", PREAMBLE + code);
  }

  /** Adds a resource at {@code /api/demo}. Its members start on line 3. */
  Sources demo(String members) {
    return java(
        "Demo",
        "@Path(\"demo\") @Produces(\"application/json\") public class Demo {\n" + members + "}\n");
  }

  Sources configure(String element) {
    return replace(SERVER_XML, "</server>", element + "\n</server>");
  }

  Sources feature(String name) {
    return replace(
        SERVER_XML, "</featureManager>", "<feature>" + name + "</feature></featureManager>");
  }
}
