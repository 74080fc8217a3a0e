package io.openliberty.guides.checker.project;

import io.openliberty.guides.checker.finding.Place;
import io.openliberty.guides.checker.finding.Words;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Maven project's folder.
 *
 * @param files what people wrote, relative to the root and with forward slashes on every system
 */
public record Project(Path root, List<String> files) {
  public static final String JAVA = "src/main/java/";
  public static final String RESOURCES = "src/main/resources/";
  public static final String WEBAPP = "src/main/webapp/";
  public static final String CONFIG = "src/main/liberty/config/";
  public static final String CLASSES = "target/classes/";

  private static final Pattern EDITORS_OWN = Pattern.compile("[.#].*|.*(~|\\.bak|\\.orig)");

  public static Project read(Path root) {
    List<Path> files = new ArrayList<>(Disk.children(root));
    files.removeIf(Files::isDirectory);
    files.addAll(Disk.below(root.resolve("META-INF")));
    files.addAll(
        Disk.below(
            root.resolve("src"),
            folder ->
                !folder.equals(root.resolve("src/test"))
                    && !Disk.name(folder).matches("\\..*|node_modules")));
    return new Project(
        root,
        files.stream()
            .filter(file -> !EDITORS_OWN.matcher(Disk.name(file)).matches())
            .map(file -> name(root, file))
            .toList());
  }

  /** In exactly that letter case, even where the disk ignores it. */
  public boolean has(String file) {
    return files.contains(file);
  }

  public List<String> below(String folder) {
    return files.stream().filter(file -> file.startsWith(folder)).toList();
  }

  public Path path(String file) {
    return root.resolve(file);
  }

  public String text(String file) {
    return Disk.text(path(file));
  }

  public String name(Path file) {
    return name(root, file);
  }

  private static String name(Path root, Path file) {
    Path shown = file.startsWith(root) ? root.relativize(file) : file;
    return shown.toString().replace(File.separatorChar, '/');
  }

  /** The first line of the file that has this text. */
  public Place place(String file, String text) {
    String content = text(file);
    Matcher found = Pattern.compile("(?m)^(?![ \t]*[#!]).*" + Pattern.quote(text)).matcher(content);
    return Place.of(file, found.find() ? Words.lineAt(content, found.start()) : 0);
  }

  /** The hand-written text files that have this text. */
  public List<String> mentioning(String text) {
    return files.stream()
        .filter(file -> file.matches(".*(\\.(java|xml|html|js|ya?ml|json|properties|env)|file)"))
        .filter(file -> text(file).contains(text))
        .toList();
  }

  /** The build's copy of a resource, which has Maven's properties filled in. */
  public Path built(String file) {
    Path copy = path(file.replace(RESOURCES, CLASSES));
    return Files.exists(copy) && !Disk.modified(copy).isBefore(Disk.modified(path(file)))
        ? copy
        : path(file);
  }

  /** The source of a file in the server's folder, or else the pom, which makes the others. */
  public String sourceOf(Path serverFile) {
    String ending = "/" + Disk.name(serverFile);
    return files.stream()
        .filter(file -> file.startsWith("src/") && file.endsWith(ending))
        .min(Comparator.comparing(file -> !file.startsWith(CONFIG)))
        .orElse("pom.xml");
  }
}
