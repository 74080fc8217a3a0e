package io.openliberty.guides.checker.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.checker.message.CannotCheck;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads files that dev mode or an editor may delete at any moment. What is gone is empty. */
public final class Disk {
  private Disk() {}

  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      if (Files.isRegularFile(file) && !Files.isReadable(file)) {
        throw new CannotCheck(file + " cannot be read. Check its permissions.");
      }
      return new byte[0];
    }
  }

  public static String text(Path file) {
    return new String(bytes(file), UTF_8);
  }

  public static Instant modified(Path file) {
    return Instant.ofEpochMilli(file.toFile().lastModified());
  }

  public static List<Path> children(Path directory) {
    try (Stream<Path> children = Files.list(directory)) {
      return children.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  public static List<Path> below(Path directory) {
    return below(directory, any -> true);
  }

  /** The files below a directory, by way of the directories that are worth entering. */
  public static List<Path> below(Path directory, Predicate<Path> enter) {
    List<Path> found = new ArrayList<>();
    for (Path child : children(directory)) {
      if (!Files.isDirectory(child)) {
        found.add(child);
      } else if (enter.test(child) && !leadsBack(child)) {
        found.addAll(below(child, enter));
      }
    }
    return found;
  }

  public static List<Path> classFiles(Path directory) {
    return below(directory).stream().filter(file -> name(file).endsWith(".class")).toList();
  }

  /** Without links and dots, if it exists. */
  public static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  /** Whether it is a file of its own, rather than an entry of an archive. */
  public static boolean isLoose(Path file) {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static boolean leadsBack(Path directory) {
    try {
      return Files.isSymbolicLink(directory)
          && directory.resolveSibling(".").toRealPath().startsWith(directory.toRealPath());
    } catch (IOException e) {
      return true;
    }
  }
}
