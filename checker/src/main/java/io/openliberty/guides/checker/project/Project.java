package io.openliberty.guides.checker.project;

import io.openliberty.guides.checker.message.Place;
import io.openliberty.guides.checker.message.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The directory of one module of a Maven or Gradle build.
 *
 * @param files what people wrote, relative to the root and with forward slashes on every system
 */
public record Project(Path root, List<String> files) {
  public static final String JAVA = "src/main/java/";
  public static final String RESOURCES = "src/main/resources/";
  public static final String WEBAPP = "src/main/webapp/";
  public static final String CONFIG = "src/main/liberty/config/";
  public static final String ACCEPTED = "accepted-findings.yaml";

  private static final Pattern EDITORS_OWN = Pattern.compile("[.#].*|.*(~|\\.bak|\\.orig)");

  public static Project read(Path root) {
    List<Path> files = new ArrayList<>(Disk.children(root));
    // A file that the accepted findings name must not pass for one that the project uses.
    files.removeIf(it -> Files.isDirectory(it) || it.endsWith(ACCEPTED));
    files.addAll(Disk.below(root.resolve("META-INF")));
    files.addAll(
        Disk.below(
            root.resolve("src"),
            it -> !Modules.name(root, it).matches("src/test|.*/(\\.[^/]*|node_modules)")));
    return new Project(
        root,
        files.stream()
            .filter(file -> !EDITORS_OWN.matcher(Disk.name(file)).matches())
            .map(file -> Modules.name(root, file))
            .toList());
  }

  /** With the server's configuration taken from another module. */
  public Project configuredIn(Path module) {
    Stream<String> config = Disk.below(module.resolve(CONFIG)).stream().map(this::name);
    return new Project(root, Stream.concat(config, files.stream()).toList());
  }

  public boolean isMaven() {
    return Modules.buildFile(root).equals("pom.xml");
  }

  /** The directory that the build writes to. */
  public String output() {
    return isMaven() ? "target/" : "build/";
  }

  public String classes() {
    return isMaven() ? "target/classes/" : "build/classes/java/main/";
  }

  public String builtResources() {
    return isMaven() ? classes() : "build/resources/main/";
  }

  /** The WARs that the build has made. */
  public List<Path> archives() {
    return Disk.children(path(isMaven() ? "target" : "build/libs")).stream()
        .filter(file -> Disk.name(file).endsWith(".war"))
        .toList();
  }

  /** In exactly that letter case, even where the disk ignores it. */
  public boolean has(String file) {
    return files.contains(file);
  }

  public List<String> below(String directory) {
    return files.stream().filter(file -> file.startsWith(directory)).toList();
  }

  public Path path(String file) {
    return root.resolve(file);
  }

  public String text(String file) {
    return Disk.text(path(file));
  }

  public String name(Path file) {
    return Modules.name(root, file);
  }

  /** The first line of the file that has this text. */
  public Place place(String file, String text) {
    String content = text(file);
    Matcher found = Pattern.compile("(?m)^(?![ \t]*[#!]).*" + Pattern.quote(text)).matcher(content);
    return Place.of(file, found.find() ? Text.lineAt(content, found.start()) : 0)
        .naming(text.strip());
  }

  /** The hand-written text files that have this text. */
  public List<String> mentioning(String text) {
    return files.stream()
        .filter(file -> file.matches(".*(\\.(java|xml|html|js|ya?ml|json|properties|env)|file)"))
        .filter(file -> text(file).contains(text))
        .toList();
  }

  /** The file that a deployed one was made from, or else the deployed one's own name. */
  public String sourceOf(Path deployed, String entry) {
    if (Disk.isLoose(deployed) && has(name(deployed))) {
      return name(deployed);
    }
    Optional<Path> sibling =
        Optional.of(deployed)
            .filter(Disk::isLoose)
            .flatMap(Modules::around)
            .filter(it -> !it.equals(root));
    boolean resource = deployed.toString().matches(".*(classes|resources.main).META-INF.*");
    return sibling
        .map(it -> name(it.resolve(RESOURCES + entry)))
        .or(
            () ->
                Stream.concat(Stream.of((resource ? RESOURCES : WEBAPP) + entry), files.stream())
                    .filter(it -> has(it) && it.endsWith("/" + entry))
                    .findFirst())
        .orElse(Disk.isLoose(deployed) ? name(deployed) : entry);
  }

  /**
   * The source of a file in the server's directory, or else the build file, which makes the others.
   */
  public String sourceOf(Path serverFile) {
    String ending = "/" + Disk.name(serverFile);
    return files.stream()
        .filter(file -> file.contains("src/") && file.endsWith(ending))
        .min(Comparator.comparing(file -> !file.contains(CONFIG)))
        .orElse(Modules.buildFile(root));
  }
}
