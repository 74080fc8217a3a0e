package io.openliberty.guides.checker.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares the sources with what the build has made of them, as both are at the moment of asking.
 */
public record Build(Project project, List<JavaSource> sources) {
  private static final String SETTINGS_OR_DOCUMENT =
      ".*/(openapi\\.(ya?ml|json)|microprofile-config\\.properties)";

  /** The sources and settings that have changed since the build. */
  public List<String> unbuilt() {
    if (!project.isMaven()) {
      // Gradle goes by content, so the dates of its products tell nothing.
      return List.of();
    }
    Stream<String> uncopied =
        project.below(Project.RESOURCES + "META-INF/").stream()
            .filter(file -> file.matches(SETTINGS_OR_DOCUMENT))
            .filter(file -> isNewer(file, copy(file)))
            .filter(file -> !project.text(file).equals(project.text(copy(file))));
    return Stream.concat(uncompiled().stream().map(JavaSource::file), uncopied).toList();
  }

  public List<JavaSource> uncompiled() {
    Instant lastBuild = latest(Disk.classFiles(project.path(project.classes())).stream());
    return sources.stream()
        .filter(it -> it.file().startsWith(Project.JAVA) && !it.file().endsWith("-info.java"))
        .filter(source -> isNewer(source.file(), classFile(source)))
        // A file may well have no class of its name: it may be commented out, or excluded.
        .filter(
            it ->
                Files.exists(project.path(classFile(it)))
                    ? !isHarmless(it)
                    : isMeantToCompile(it)
                        && Disk.modified(project.path(it.file())).isAfter(lastBuild))
        .toList();
  }

  /** Nothing but comments, or nothing at all: there is no compilation to wait for. */
  private static boolean isHarmless(JavaSource source) {
    return source.code().replaceAll("\\b(package|import)\\b[^;]*;", "").isBlank();
  }

  private static boolean isMeantToCompile(JavaSource source) {
    return source.declaresItsClass() || source.code().matches("(?s).*(\\bpublic\\b|\0).*");
  }

  private boolean isNewer(String file, String product) {
    Instant saved = Disk.modified(project.path(file));
    // A file that was unzipped in another time zone can be dated in the future.
    return saved.isAfter(Disk.modified(project.path(product))) && !saved.isAfter(Instant.now());
  }

  private String classFile(JavaSource source) {
    return project.classes() + source.className().replace('.', '/') + ".class";
  }

  private String copy(String resource) {
    return resource.replace(Project.RESOURCES, project.classes());
  }

  /** Whether the build still has a class or setting whose source is gone. */
  public boolean hasOrphans() {
    Set<String> products = new HashSet<>();
    sources.forEach(source -> products.add(classFile(source)));
    project.below(Project.RESOURCES).forEach(resource -> products.add(copy(resource)));
    return Disk.below(project.path(project.classes())).stream()
        .map(project::name)
        .anyMatch(file -> !file.contains("$") && !products.contains(file));
  }

  /** When a source may last have been removed, which changes the date of its directory. */
  public Instant lastRemoval() {
    return latest(directories(project.path("src/main")));
  }

  /** When something last changed that makes Liberty restart the application. */
  public Instant lastChange() {
    return latest(
        Stream.of(project.classes(), Project.WEBAPP + "META-INF", Project.WEBAPP + "WEB-INF")
            .map(project::path)
            .flatMap(top -> Stream.concat(directories(top), Disk.below(top).stream())));
  }

  private static Stream<Path> directories(Path top) {
    return Stream.concat(
        Stream.of(top),
        Disk.children(top).stream()
            .filter(it -> Files.isDirectory(it) && !Files.isSymbolicLink(it))
            .flatMap(Build::directories));
  }

  private static Instant latest(Stream<Path> files) {
    return files
        .map(Disk::modified)
        .filter(time -> !time.isAfter(Instant.now()))
        .max(Comparator.naturalOrder())
        .orElse(Instant.EPOCH);
  }
}
