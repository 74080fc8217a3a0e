package io.openliberty.guides.checker.server;

import io.openliberty.guides.checker.document.PathTemplate;
import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Modules;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Setting;
import io.openliberty.guides.checker.project.Settings;
import io.openliberty.guides.checker.project.Xml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The configuration in a server's directory.
 *
 * @param elements those of {@code server.xml}, its includes and {@code configDropins}, in the order
 *     in which Liberty reads them
 */
public record ServerConfig(Path directory, List<Xml> elements, List<Setting> settings) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(?:env\\.)?([^}]+)}");

  // The ranks that MicroProfile Config gives to Liberty's sources.
  private static final int DEFAULT_VALUE = 1;
  private static final int ENVIRONMENT = 300;
  private static final int SYSTEM_PROPERTY = 400;
  private static final int VARIABLE_VALUE = 500;
  private static final int APPLICATION_PROPERTY = 600;

  /** Reads what the server has, or the project's sources if the log doesn't lead there. */
  public static ServerConfig read(Project project, ServerLog log) {
    Path directory = directory(log).orElse(project.path(Project.CONFIG));
    List<Xml> elements = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (String name : List.of("configDropins/defaults", "server.xml", "configDropins/overrides")) {
      include(project, directory.resolve(name), directory, elements, seen);
    }
    return new ServerConfig(directory, elements, settings(project, directory, elements));
  }

  /** The log's header names the directory only if it is not the usual one. */
  private static Optional<Path> directory(ServerLog log) {
    Path output = log.file().resolve("../..").normalize();
    return Stream.of(
            log.header("server.config.dir").map(Path::of),
            log.header("wlp.install.dir")
                .map(it -> Path.of(it, "usr", "servers", Disk.name(output))),
            Optional.ofNullable(log.exists() ? output : null))
        .flatMap(Optional::stream)
        .filter(it -> Files.exists(it.resolve("server.xml")))
        .findFirst();
  }

  private static void include(
      Project project, Path file, Path directory, List<Xml> elements, Set<Path> seen) {
    if (!seen.add(file.normalize())) {
      return;
    }
    Disk.children(file).stream()
        .filter(child -> Disk.name(child).endsWith(".xml"))
        .forEach(child -> include(project, child, directory, elements, seen));
    for (Xml element : Xml.read(file).map(root -> root.all("*")).orElse(List.of())) {
      elements.add(element);
      if (element.name().equals("include")) {
        ServerConfig soFar =
            new ServerConfig(directory, elements, settings(project, directory, elements));
        String location = soFar.value(element, "location");
        if (!location.matches(".*(://|\\$\\{).*")) {
          include(project, file.resolveSibling(location), directory, elements, seen);
        }
      }
    }
  }

  private static List<Setting> settings(Project project, Path directory, List<Xml> elements) {
    List<Setting> found = new ArrayList<>();
    for (Xml element : elements) {
      String name = element.attribute("name");
      if (element.name().equals("variable")) {
        boolean fixed = element.element().hasAttribute("value");
        String value = element.attribute(fixed ? "value" : "defaultValue");
        found.add(
            setting(project, element.file(), name, value, fixed ? VARIABLE_VALUE : DEFAULT_VALUE));
      } else if (element.name().equals("appProperties")) {
        for (Xml property : element.all("property")) {
          String key = property.attribute("name");
          String value = property.attribute("value");
          found.add(setting(project, element.file(), key, value, APPLICATION_PROPERTY));
        }
      }
    }
    Path bootstrap = directory.resolve("bootstrap.properties");
    Settings.parse(Disk.text(bootstrap))
        .orElse(Map.of())
        .forEach(
            (key, value) -> found.add(setting(project, bootstrap, key, value, SYSTEM_PROPERTY)));
    found.addAll(lines(project, directory.resolve("server.env"), "", ENVIRONMENT));
    for (String place : List.of("configDropins/defaults/", "", "configDropins/overrides/")) {
      found.addAll(lines(project, directory.resolve(place + "jvm.options"), "-D", SYSTEM_PROPERTY));
    }
    // Of two with the same rank the later wins, and Settings takes the first.
    Collections.reverse(found);
    return found;
  }

  private static List<Setting> lines(Project project, Path file, String prefix, int rank) {
    return Pattern.compile("(?m)^" + prefix + "([^#=\\s]+)=(.*)$")
        .matcher(Disk.text(file))
        .results()
        .map(line -> setting(project, file, line.group(1), line.group(2), rank))
        .toList();
  }

  private static Setting setting(Project project, Path file, String key, String value, int rank) {
    Place place =
        Stream.of(project.sourceOf(file), Modules.buildFile(project.root()))
            .filter(source -> project.text(source).contains(key))
            .findFirst()
            .map(source -> project.place(source, key))
            .orElse(Place.of(project.name(file)));
    return new Setting(key, value, place, rank);
  }

  public List<Xml> all(String names) {
    return elements.stream().filter(element -> element.name().matches(names)).toList();
  }

  /** An attribute's value, with those variables filled in that are known. */
  public String value(Xml element, String attribute) {
    Settings variables = new Settings(settings);
    String text =
        element
            .attribute(attribute)
            .replace("${server.config.dir}", directory.toString())
            .replace("${shared.config.dir}", shared("config").toString())
            .replace("${shared.app.dir}", shared("apps").toString());
    Function<MatchResult, String> value =
        use -> variables.get(use.group(1)).map(Setting::value).orElse(use.group());
    return VARIABLE.matcher(text).replaceAll(value.andThen(Matcher::quoteReplacement));
  }

  public String documentPath(ServerLog log) {
    Optional<String> logged =
        log.last("CWWKO1669I")
            .map(message -> Pattern.compile("/[\\w./-]*\\w").matcher(message.text()))
            .filter(Matcher::find)
            .map(Matcher::group);
    Optional<String> configured =
        all("mpOpenAPI").stream()
            .map(element -> value(element, "docPath"))
            .filter(path -> path.matches("[\\w./-]+"))
            .reduce((earlier, later) -> later)
            .map(PathTemplate::tidy);
    // The log keeps its word about a path that has been taken out again.
    return logged.filter(log::serves).or(() -> configured).orElse("/openapi");
  }

  /** A directory that Liberty's servers have in common, beside their own {@code servers}. */
  Path shared(String name) {
    return directory.resolve(Path.of("..", "..", "shared", name));
  }
}
