package io.openliberty.guides.checker.server;

import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.Xml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The applications that run on the server.
 *
 * @param libraries the jars and class folders that the project's application has beside its classes
 */
public record Deployment(List<Application> applications, List<Path> libraries) {
  private static final String ARCHIVE = "(?i)\\.[ew]ar(\\.xml)?$";

  /**
   * A war or ear, or the XML with which the Liberty plugin stands in for one.
   *
   * @param wanted whether the project's pom or configuration asks for it
   */
  public record Application(String name, Path file, boolean own, boolean wanted) {}

  public static Deployment read(Project project, ServerConfig config, ServerLog log) {
    List<Application> applications =
        Stream.of("apps", "dropins")
            .flatMap(folder -> Disk.children(config.folder().resolve(folder)).stream())
            .filter(file -> !stem(Disk.name(file)).equals(Disk.name(file)))
            .map(file -> application(project, config, file))
            .filter(application -> log.isRunning(application.name) || application.own)
            .toList();
    List<Path> libraries = new ArrayList<>();
    applications.stream()
        .filter(Application::own)
        .forEach(own -> libraries.addAll(parts(own.file)));
    libraries.removeIf(
        part ->
            part.equals(project.path(Project.CLASSES))
                || !Disk.name(part).matches(".*\\.jar|classes"));
    if (libraries.isEmpty()) {
      Disk.children(project.path("target"))
          .forEach(folder -> libraries.addAll(Disk.children(folder.resolve("WEB-INF/lib"))));
    }
    return new Deployment(applications, libraries);
  }

  private static Application application(Project project, ServerConfig config, Path file) {
    String stem = stem(Disk.name(file));
    Optional<Xml> declaration =
        config.all("(web|enterprise)Application|application").stream()
            .filter(
                it -> stem(config.value(it, "location").replaceAll(".*[/\\\\]", "")).equals(stem))
            .findFirst();
    String name =
        declaration.stream()
            .flatMap(it -> Stream.of(config.value(it, "name"), config.value(it, "id")))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(stem);
    boolean built =
        Xml.read(project.path("target/liberty-plugin-config.xml")).stream()
            .flatMap(plugin -> plugin.texts("applicationFilename").stream())
            .anyMatch(archive -> stem(archive).equals(stem));
    boolean own =
        built
            || parts(file).contains(project.path(Project.CLASSES))
            || Files.exists(project.path("target/" + Disk.name(file)));
    // The plugin declares what it deploys in a file of its own, and never takes that back.
    boolean declared =
        declaration.filter(it -> !Disk.name(it.file()).startsWith("install_apps")).isPresent();
    String artifact = own ? stem : stem.replaceFirst("-\\d.*", "");
    boolean inPom =
        project.text("pom.xml").matches("(?s).*[>/]" + Pattern.quote(artifact) + "(\\.[ew]ar)?<.*");
    boolean inSources = project.files().stream().anyMatch(it -> it.endsWith("/" + Disk.name(file)));
    return new Application(name, file, own, built || declared || inSources || (inPom && !own));
  }

  private static String stem(String archive) {
    return archive.replaceFirst(ARCHIVE, "");
  }

  private static List<Path> parts(Path archive) {
    return Stream.of(archive)
        .filter(file -> Disk.name(file).endsWith(".xml"))
        .flatMap(file -> Xml.read(file).stream())
        .flatMap(root -> root.all("*").stream())
        .map(part -> part.attribute("sourceOnDisk"))
        .filter(source -> !source.isEmpty())
        .map(Deployment::real)
        .toList();
  }

  private static Path real(String path) {
    try {
      return Path.of(path).toRealPath();
    } catch (IOException e) {
      return Path.of(path);
    }
  }

  public Optional<Application> own() {
    return applications.stream()
        .filter(Application::own)
        .max(Comparator.comparing(Application::wanted));
  }

  /** Whether Liberty reads the project's own folders, and so restarts when they change. */
  public boolean isLoose() {
    return own().filter(own -> Disk.name(own.file).endsWith(".xml")).isPresent();
  }

  /** What the log says about the project's application as it is now. */
  public ServerLog current(ServerLog log) {
    return own()
        .filter(
            any ->
                applications.size() > 1
                    || log.all("CWWKZ0018I").stream().map(it -> it.text()).distinct().count() > 1)
        .filter(own -> log.all("CWWKZ0018I").stream().anyMatch(start -> start.names(own.name)))
        .map(own -> log.about(own.name))
        .orElse(log)
        .sinceLastStart();
  }
}
