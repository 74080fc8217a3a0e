package io.openliberty.guides.checker.server;

import io.openliberty.guides.checker.project.Archives;
import io.openliberty.guides.checker.project.Disk;
import io.openliberty.guides.checker.project.Modules;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.project.War;
import io.openliberty.guides.checker.project.Xml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The applications that run on the server.
 *
 * @param war the project's part of them
 * @param hasSharedLibraries whether the server gives applications classes that are not in them
 */
public record Deployment(List<Application> applications, War war, boolean hasSharedLibraries) {
  private static final String ARCHIVE = "(?i)\\.[ew]ar(\\.xml)?$";
  private static final String DECLARATIONS = "(web|enterprise)Application|application";

  /**
   * A WAR or EAR, or the XML with which the Liberty plugin stands in for one.
   *
   * @param war the project's web module, if this has it
   * @param wanted whether the project's build or configuration asks for it
   */
  public record Application(String name, Path file, Optional<War> war, boolean wanted) {
    public boolean isOwn() {
      return war.isPresent();
    }
  }

  public static Deployment read(
      Project project, ServerConfig config, ServerLog log, Archives archives) {
    List<Application> applications =
        files(config).stream()
            .map(file -> application(project, config, file, archives))
            .filter(application -> log.isRunning(application.name) || application.isOwn())
            .toList();
    War war =
        own(applications).flatMap(Application::war).orElseGet(() -> War.asBuilt(project, archives));
    return new Deployment(applications, war, !config.all("classloader").isEmpty());
  }

  /** Those in the usual directories, and those that the configuration has elsewhere. */
  public static List<Path> files(ServerConfig config) {
    Stream<Path> declared =
        config.all(DECLARATIONS).stream()
            .map(it -> config.value(it, "location"))
            .filter(location -> !location.matches(".*(://|\\$\\{).*"))
            .flatMap(location -> Stream.of(location, location + ".xml"))
            .flatMap(
                location ->
                    Stream.of(config.directory().resolve("apps"), config.shared("apps"))
                        .map(it -> it.resolve(location).normalize()));
    return Stream.concat(
            Stream.of("apps", "dropins")
                .flatMap(it -> Disk.children(config.directory().resolve(it).normalize()).stream()),
            declared)
        .filter(file -> Files.exists(file) && !stem(Disk.name(file)).equals(Disk.name(file)))
        .distinct()
        .toList();
  }

  private static Application application(
      Project project, ServerConfig config, Path file, Archives archives) {
    String stem = stem(Disk.name(file));
    Optional<Xml> declaration =
        config.all(DECLARATIONS).stream()
            .filter(
                it -> stem(config.value(it, "location").replaceAll(".*[/\\\\]", "")).equals(stem))
            .findFirst();
    String name =
        declaration.stream()
            .flatMap(it -> Stream.of(config.value(it, "name"), config.value(it, "id")))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(stem);
    Path module = Modules.around(file).orElse(project.root());
    boolean built =
        Logs.pluginNotes(module, "applicationFilename").anyMatch(it -> stem(it).equals(stem));
    boolean dependency =
        Logs.pluginNotes(module, "installAppPackages")
            .anyMatch(it -> it.matches("all|dependencies"));
    // The plugin declares what it deploys in a file of its own, and never takes that back.
    boolean declared =
        declaration.filter(it -> !Disk.name(it.file()).startsWith("install_apps")).isPresent();
    boolean inSources = project.files().stream().anyMatch(it -> it.endsWith("/" + Disk.name(file)));
    Optional<War> war =
        War.in(file, archives).stream().filter(it -> it.isBuiltFrom(project)).findFirst();
    return new Application(
        name, file, war, built || declared || inSources || (dependency && war.isEmpty()));
  }

  private static String stem(String archive) {
    return archive.replaceFirst(ARCHIVE, "");
  }

  public Optional<Application> own() {
    return own(applications);
  }

  private static Optional<Application> own(List<Application> applications) {
    return applications.stream()
        .filter(Application::isOwn)
        .max(Comparator.comparing(Application::wanted));
  }

  /** Whether Liberty reads the project's own directories, and so restarts when they change. */
  public boolean isLoose() {
    return own().isPresent() && war.home().isPresent();
  }

  /** What the log says about the project's application as it is now. */
  public ServerLog current(ServerLog log) {
    List<ServerLog.Message> starts = log.all("CWWKZ0018I");
    boolean several =
        applications.size() > 1 || starts.stream().map(it -> it.text()).distinct().count() > 1;
    Optional<String> name =
        own().map(Application::name).filter(it -> log.last("CWWKZ0018I", it).isPresent());
    return (several && name.isPresent() ? log.about(name.get()) : log).sinceLastStart();
  }
}
