package io.openliberty.guides.checker.code;

import io.openliberty.guides.checker.project.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The deployed JARs that are not the project's own work, read only as far as needed. */
public final class Libraries {
  private final List<Path> roots;
  private final Map<String, Optional<ClassFile>> read = new HashMap<>();

  Libraries(List<Path> roots) {
    this.roots = roots;
  }

  /** Whether any has a class or a package of this name. */
  public boolean has(String name) {
    return locate(name, "").isPresent() || locate(name, ".class").isPresent();
  }

  Optional<ClassFile> find(String className) {
    return read.computeIfAbsent(
        className,
        any -> locate(className, ".class").flatMap(file -> ClassFile.read(file, className)));
  }

  private Optional<Path> locate(String name, String ending) {
    // A setting can name anything, and not every text is a path.
    if (!name.matches("[\\p{L}\\d_$][\\p{L}\\d_$.]*")) {
      return Optional.empty();
    }
    return roots.stream()
        .map(root -> root.resolve(name.replace('.', '/') + ending))
        .filter(Files::exists)
        .findFirst();
  }

  /** Those that take part in answering requests. Slow, since it unpacks every class. */
  List<ClassFile> webClasses() {
    return roots.stream()
        .flatMap(root -> Disk.classFiles(root).stream())
        .filter(Libraries::isWebClass)
        .flatMap(file -> ClassFile.read(file, Disk.name(file)).stream())
        .toList();
  }

  private static boolean isWebClass(Path file) {
    ClassNode header = new ClassNode();
    try {
      new ClassReader(Disk.bytes(file))
          .accept(header, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return false;
    }
    Stream<String> annotations =
        Stream.ofNullable(header.visibleAnnotations).flatMap(List::stream).map(it -> it.desc);
    return Stream.of(header.interfaces.stream(), Stream.ofNullable(header.superName), annotations)
        .flatMap(names -> names)
        .anyMatch(name -> name.contains("/ws/rs/") || name.contains("/servlet/"));
  }
}
