package io.openliberty.guides.checker.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A web module as it is deployed. Each path is a directory, on disk or in an open archive.
 *
 * @param pages its top directories
 * @param libraries its JARs and those of its EAR
 */
public record War(List<Path> pages, List<Path> classes, List<Path> libraries) {
  /** The web modules of a WAR or an EAR. */
  public static List<War> in(Path application, Archives archives) {
    Archive top = Archive.of(application, archives);
    if (!Disk.name(application).matches("(?i).*\\.ear(\\.xml)?")) {
      return List.of(of(top, List.of(), archives));
    }
    List<Archive> shared = new ArrayList<>(top.archives("/lib", ".jar", archives));
    shared.addAll(top.archives("", ".jar", archives));
    return top.archives("", ".war", archives).stream()
        .map(war -> of(war, shared, archives))
        .toList();
  }

  private static War of(Archive war, List<Archive> shared, Archives archives) {
    Stream<Archive> jars =
        Stream.concat(war.archives("/WEB-INF/lib", ".jar", archives).stream(), shared.stream());
    return new War(
        war.at(""), war.at("/WEB-INF/classes"), jars.flatMap(jar -> jar.at("").stream()).toList());
  }

  /** For a server whose directory cannot be seen: what the build would deploy. */
  public static War asBuilt(Project project, Archives archives) {
    return new War(
        List.of(project.path(Project.WEBAPP)),
        Stream.of(project.classes(), project.builtResources())
            .distinct()
            .map(project::path)
            .toList(),
        project.archives().stream()
            .limit(1)
            .flatMap(file -> in(file, archives).get(0).libraries.stream())
            .toList());
  }

  /** The module whose own directories it names, if it is loose. */
  public Optional<Path> home() {
    return Stream.concat(classes.stream(), pages.stream())
        .filter(it -> Disk.isLoose(it) && !it.toString().matches(".*\\.[ew]ar([/\\\\].*)?"))
        .flatMap(it -> Modules.around(it).stream())
        .findFirst();
  }

  public boolean isBuiltFrom(Project project) {
    return home().map(project.root()::equals).orElseGet(() -> holdsClassesOf(project, classes));
  }

  /** A build can rename an archive, and add or drop a few classes. */
  private static boolean holdsClassesOf(Project project, List<Path> directories) {
    Path built = project.path(project.classes());
    List<String> names =
        Disk.classFiles(built).stream().map(it -> Modules.name(built, it)).toList();
    return directories.stream()
        .map(directory -> names.stream().map(directory::resolve).filter(Files::exists).count())
        .anyMatch(found -> found * 2 > names.size());
  }

  /** The libraries that other modules of the project's build have made, with those modules. */
  public Map<Path, Project> siblings(Project project) {
    Map<Path, Project> siblings = new LinkedHashMap<>();
    for (Path library : libraries) {
      Optional.of(library)
          .filter(it -> Disk.isLoose(it) && Files.isDirectory(it))
          .flatMap(Modules::around)
          .ifPresent(module -> siblings.put(library, Project.read(module)));
    }
    for (Path module :
        libraries.size() > siblings.size() ? Modules.beside(project.root()) : List.<Path>of()) {
      Optional<String> sample =
          Disk.classFiles(module.resolve(project.classes())).stream()
              .map(it -> Modules.name(module.resolve(project.classes()), it))
              .filter(it -> it.contains("/"))
              .findFirst();
      libraries.stream()
          .filter(it -> sample.isPresent() && Files.exists(it.resolve(sample.get())))
          .forEach(library -> siblings.putIfAbsent(library, Project.read(module)));
    }
    return siblings;
  }

  /** The files of this name among the pages, then among the classes. */
  public List<Path> find(String entry) {
    return Stream.concat(pages.stream(), classes.stream())
        .map(directory -> directory.resolve(entry))
        // Liberty minds the letter case, even where the disk doesn't.
        .filter(
            file -> Files.isRegularFile(file) && Disk.name(Disk.real(file)).equals(Disk.name(file)))
        .toList();
  }

  /** The elements of this name in its {@code web.xml}, if it has one. */
  public Stream<Xml> webXml(String name) {
    Optional<Xml> root = find("WEB-INF/web.xml").stream().findFirst().flatMap(Xml::read);
    return root.stream().flatMap(it -> it.all(name).stream());
  }
}
