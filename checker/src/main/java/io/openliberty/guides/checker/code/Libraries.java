package io.openliberty.guides.checker.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.openliberty.guides.checker.finding.CannotCheck;
import io.openliberty.guides.checker.project.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The jars and class folders beside the project's own classes, read only as far as needed. */
public final class Libraries {
  private final List<Path> places;
  private final Map<String, Optional<ClassFile>> read = new HashMap<>();
  private @Nullable Map<String, Path> homes;

  public Libraries(List<Path> places) {
    this.places = places;
  }

  public boolean hasJar(String pattern) {
    return places.stream().anyMatch(place -> Disk.name(place).matches(pattern));
  }

  public Set<String> classNames() {
    return homes().keySet();
  }

  public Optional<ClassFile> find(String className) {
    return read.computeIfAbsent(
        className,
        any ->
            Optional.ofNullable(homes().get(className))
                .flatMap(home -> load(home, List.of(className), "").stream().findFirst()));
  }

  /** Slow, since it unpacks every class. */
  public List<ClassFile> containing(String text) {
    return homes().entrySet().stream()
        .collect(groupingBy(Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, toList())))
        .entrySet()
        .stream()
        .flatMap(home -> load(home.getKey(), home.getValue(), text).stream())
        .toList();
  }

  private Map<String, Path> homes() {
    if (homes == null) {
      homes = new HashMap<>();
      for (Path place : places) {
        for (String entry : entries(place)) {
          if (entry.endsWith(".class")) {
            homes.putIfAbsent(entry.replaceFirst("\\.class$", "").replace('/', '.'), place);
          }
        }
      }
    }
    return homes;
  }

  private static List<String> entries(Path place) {
    if (Files.isDirectory(place)) {
      return Disk.below(place).stream()
          .map(file -> place.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    }
    try (ZipFile jar = new ZipFile(place.toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static List<ClassFile> load(Path place, List<String> classNames, String text) {
    List<ClassFile> loaded = new ArrayList<>();
    try (ZipFile jar = Files.isDirectory(place) ? null : new ZipFile(place.toFile())) {
      for (String className : classNames) {
        String name = className.replace('.', '/') + ".class";
        ZipEntry entry = jar == null ? null : jar.getEntry(name);
        byte[] bytes =
            jar == null || entry == null
                ? Disk.bytes(place.resolve(name))
                : jar.getInputStream(entry).readAllBytes();
        if (new String(bytes, ISO_8859_1).contains(text)) {
          ClassFile.parse(bytes).ifPresent(loaded::add);
        }
      }
    } catch (IOException e) {
      throw new CannotCheck(place + " cannot be read: " + e.getMessage());
    }
    return loaded;
  }
}
