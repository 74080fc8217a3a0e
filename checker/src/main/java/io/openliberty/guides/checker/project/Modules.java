package io.openliberty.guides.checker.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the modules of a Maven or Gradle build, by their directories. */
public final class Modules {
  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");
  private static final String NO_MODULES = "src|target|build|node_modules|\\..*";
  private static final int DEEPEST = 3;

  private Modules() {}

  public static boolean isBuildFile(Path file) {
    return BUILD_FILES.contains(Disk.name(file));
  }

  public static String buildFile(Path module) {
    return BUILD_FILES.stream()
        .filter(it -> Files.exists(module.resolve(it)))
        .findFirst()
        .orElse("pom.xml");
  }

  private static boolean isModule(Path directory) {
    return Files.exists(directory.resolve(buildFile(directory)));
  }

  /** Whether it has an application's code, and doesn't only assemble other modules. */
  public static boolean hasCode(Path module) {
    return Stream.of(Project.JAVA, Project.WEBAPP)
            .anyMatch(it -> Files.isDirectory(module.resolve(it)))
        || !Disk.classFiles(module.resolve(new Project(module, List.of()).classes())).isEmpty();
  }

  /** The directory itself, and unless that has code, the modules that it declares or holds. */
  public static List<Path> within(Path directory) {
    Set<Path> found = new LinkedHashSet<>();
    collect(directory, DEEPEST, found);
    return List.copyOf(found);
  }

  private static void collect(Path directory, int depth, Set<Path> found) {
    if (isModule(directory) && (!found.add(directory) || hasCode(directory))) {
      return;
    }
    declared(directory).forEach(module -> collect(module, depth, found));
    if (depth > 0) {
      subdirectories(directory).forEach(child -> collect(child, depth - 1, found));
    }
  }

  /** The modules that its POM lists. */
  public static List<Path> declared(Path module) {
    return Xml.read(module.resolve("pom.xml")).stream()
        .flatMap(pom -> pom.all("modules").stream())
        .flatMap(modules -> modules.texts("module").stream())
        .map(name -> Disk.real(module.resolve(name)))
        .filter(Modules::isModule)
        .toList();
  }

  private static Stream<Path> subdirectories(Path directory) {
    return Disk.children(directory).stream()
        .filter(it -> Files.isDirectory(it) && !Disk.name(it).matches(NO_MODULES));
  }

  /** The modules that may belong to the same build: its children, its parent and its siblings. */
  public static List<Path> beside(Path module) {
    Path parent = module.resolve("..").normalize();
    return Stream.of(
            subdirectories(module),
            Stream.of(parent),
            subdirectories(parent),
            declared(parent).stream())
        .flatMap(directories -> directories)
        .filter(it -> !it.equals(module) && isModule(it))
        .distinct()
        .toList();
  }

  /** The module in whose directory a file lies. */
  public static Optional<Path> around(Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent)
        .filter(it -> it.isAbsolute() && isModule(it))
        .findFirst();
  }

  /** The way from a directory to a file, unless that is far off. */
  public static String name(Path directory, Path file) {
    Path whole = file.normalize();
    Path shown =
        whole.startsWith(directory.resolve("../..").normalize())
            ? directory.relativize(whole)
            : whole;
    return shown.toString().replace(File.separatorChar, '/');
  }
}
