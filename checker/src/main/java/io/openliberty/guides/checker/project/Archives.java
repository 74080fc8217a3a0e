package io.openliberty.guides.checker.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Opens JARs, WARs and EARs as directories, also within each other, and closes them together. */
public final class Archives implements AutoCloseable {
  private final Map<Path, Path> roots = new HashMap<>();
  private final List<FileSystem> opened = new ArrayList<>();

  /** A directory stands for itself, and so does a file that is missing or no archive. */
  public Path open(Path archive) {
    return Files.isRegularFile(archive) ? roots.computeIfAbsent(archive, this::unzip) : archive;
  }

  private Path unzip(Path archive) {
    try {
      FileSystem inside = FileSystems.newFileSystem(archive);
      opened.add(0, inside);
      return inside.getPath("/");
    } catch (IOException | ProviderNotFoundException e) {
      return archive;
    }
  }

  @Override
  public void close() {
    try {
      for (FileSystem inside : opened) {
        inside.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
