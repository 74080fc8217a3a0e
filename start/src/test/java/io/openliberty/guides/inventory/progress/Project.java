package io.openliberty.guides.inventory.progress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The learner's files. Names are relative to the project, with forward slashes on every system. */
record Project(Path root) {

  static final String JAVA = "src/main/java/";
  static final String PACKAGE = JAVA + "io/openliberty/guides/inventory/";
  static final String RESOURCES = "src/main/resources/";
  static final String WEB_META_INF = "src/main/webapp/META-INF/";
  static final String CLASSES = "target/classes/";
  static final String SETTINGS = RESOURCES + "META-INF/microprofile-config.properties";
  static final String STATIC_FILE = WEB_META_INF + "openapi.yaml";
  static final String LOG = "target/liberty/wlp/usr/servers/defaultServer/logs/messages.log";

  /** Every file below a directory, but for editors' own. */
  List<String> files(String directory) {
    List<String> found = new ArrayList<>();
    File[] children = root.resolve(directory).toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      String name = directory + child.getName();
      if (!child.getName().matches("[.#].*|.*(~|\\.bak|\\.orig)")) {
        found.addAll(child.isDirectory() ? files(name + "/") : List.of(name));
      }
    }
    return found.stream().sorted().toList();
  }

  /** The one that Liberty reads. */
  Optional<String> staticFile() {
    return Stream.of("yaml", "yml", "json")
        .flatMap(
            type ->
                Stream.of(WEB_META_INF + "openapi." + type, RESOURCES + "META-INF/openapi." + type))
        .filter(this::has)
        .findFirst();
  }

  boolean sets(String key, String valuePattern) {
    Pattern line =
        Pattern.compile("(?m)^\\h*" + Pattern.quote(key) + "\\h*[=:\\h]\\h*" + valuePattern);
    return Stream.of(SETTINGS, WEB_META_INF + "microprofile-config.properties")
        .anyMatch(file -> line.matcher(text(file)).find());
  }

  boolean javaMentions(String text) {
    return files(JAVA).stream().anyMatch(file -> text(file).contains(text));
  }

  /** Whether a server that works in this directory is the project's own, and not a neighbour's. */
  boolean holdsServer(String directory) {
    try {
      return Path.of(directory).toRealPath().startsWith(root.resolve("target").toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  boolean has(String file) {
    return Files.exists(root.resolve(file));
  }

  /** In milliseconds since 1970. It is 0 for no file, and for one unzipped with a future date. */
  long modified(String file) {
    long time = root.resolve(file).toFile().lastModified();
    return time > System.currentTimeMillis() ? 0 : time;
  }

  /** Empty if there is no such file: dev mode and editors delete files at any moment. */
  String text(String file) {
    try {
      return new String(Files.readAllBytes(root.resolve(file)), UTF_8);
    } catch (IOException e) {
      if (has(file)) {
        throw new UncheckedIOException(e);
      }
      return "";
    }
  }
}
