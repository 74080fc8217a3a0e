package io.openliberty.guides.checker.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What Liberty sees of an archive: a packed one, a directory, or a "loose" one, which is an XML
 * file that names the build's directories.
 *
 * @param mounts directories and files, each with its path in the archive
 * @param inner the loose archives within a loose one, by their paths
 */
record Archive(List<Mount> mounts, Map<String, Archive> inner) {
  record Mount(String path, Path source) {}

  static Archive of(Path file, Archives archives) {
    return Disk.name(file).endsWith(".xml")
        ? Xml.read(file).map(Archive::loose).orElse(new Archive(List.of(), Map.of()))
        : new Archive(List.of(new Mount("", archives.open(file))), Map.of());
  }

  private static Archive loose(Xml archive) {
    List<Mount> mounts = new ArrayList<>();
    Map<String, Archive> inner = new LinkedHashMap<>();
    for (Xml part : archive.all("*")) {
      if (archive.element().isSameNode(part.element().getParentNode())) {
        String path =
            part.attribute("targetInArchive")
                .replaceFirst("^/*(.*?)/*$", "/$1")
                .replaceFirst("^/$", "");
        if (part.name().equals("archive")) {
          inner.put(path, loose(part));
        } else {
          mounts.add(new Mount(path, Disk.real(Path.of(part.attribute("sourceOnDisk")))));
        }
      }
    }
    return new Archive(mounts, inner);
  }

  /** All that lies at a path, which starts with a slash or is empty. Directories can overlay. */
  List<Path> at(String path) {
    return mounts.stream()
        .filter(mount -> (path + "/").startsWith(mount.path + "/"))
        .map(it -> it.source.resolve(path.substring(it.path.length()).replaceFirst("^/", "")))
        .filter(Files::exists)
        .toList();
  }

  /** The archives directly in a directory whose names end so. */
  List<Archive> archives(String directory, String ending, Archives archives) {
    String wanted = Pattern.quote(directory) + "/[^/]+" + Pattern.quote(ending);
    Stream<Path> files =
        Stream.concat(
            mounts.stream().filter(it -> it.path.matches(wanted)).map(Mount::source),
            at(directory).stream()
                .flatMap(it -> Disk.children(it).stream())
                .filter(it -> Disk.name(it).endsWith(ending)));
    return Stream.concat(
            inner.entrySet().stream()
                .filter(it -> it.getKey().matches(wanted))
                .map(Map.Entry::getValue),
            files.map(file -> of(file, archives)))
        .toList();
  }
}
