package io.openliberty.guides.recipes;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A sample laid out as a learner's built project, with the pom of {@code finish/}. */
final class SampleProject {
  static final Path RESOURCES = Path.of("src/test/resources/recipes");
  static final String SERVER_XML = "src/main/liberty/config/server.xml";

  private static final String PACKAGE = "io/openliberty/guides/recipes/";
  private static final String ADDITIONS = "additions.xml";
  private static final Pattern FEATURE = Pattern.compile("<feature>(.+)</feature>");

  private final Path folder;

  SampleProject(Sample sample) throws IOException {
    folder = Liberty.newFolder("recipes");
    copy(Path.of("../finish/pom.xml"), folder.resolve("pom.xml"));
    Files.createDirectories(serverXml().getParent());
    Files.writeString(serverXml(), configuration(sample));
    for (String overlay : sample.folders()) {
      overlay(RESOURCES.resolve(overlay));
    }
    for (String source : sample.sources()) {
      addCode(source, Path.of("src/test/java"), folder.resolve("src/main/java"));
      addCode(source, Path.of("target/test-classes"), folder.resolve("target/classes"));
    }
    copyAll(folder.resolve("src/main/resources"), folder.resolve("target/classes"));
    if (sample.folders().contains("lombok")) {
      compileWithLombok();
    }
  }

  /** Only this sample needs Lombok, so Maven builds it, with the recipe's additions to the pom. */
  private void compileWithLombok() throws IOException {
    String compiler = "<artifactId>maven-compiler-plugin</artifactId>";
    replace("pom.xml", compiler, compiler + Files.readString(folder.resolve("compiler.xml")));
    replace(
        "pom.xml",
        "<dependencies>",
        "<dependencies>" + Files.readString(folder.resolve("dependency.xml")));
    Program.maven("compile").in(folder).run();
  }

  /** The features that the sample's server has, and no others. */
  static List<String> features(Sample sample) throws IOException {
    return FEATURE.matcher(configuration(sample)).results().map(found -> found.group(1)).toList();
  }

  Path folder() {
    return folder;
  }

  Path serverXml() {
    return folder.resolve(SERVER_XML);
  }

  /** Edits a file, which must have the old text. */
  void replace(String name, String old, String replacement) throws IOException {
    Path file = folder.resolve(name);
    String text = Files.readString(file);
    assertThat(text).as(name).contains(old);
    Files.writeString(file, text.replace(old, replacement));
  }

  Path packageAs(String name) throws IOException {
    Path file = folder.resolve("target").resolve(name);
    Files.deleteIfExists(file);
    try (FileSystem war = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
      copyAll(folder.resolve("target/classes"), war.getPath("/WEB-INF/classes"));
      copyAll(folder.resolve("src/main/webapp"), war.getPath("/"));
    }
    return file;
  }

  private static String configuration(Sample sample) throws IOException {
    String xml = Files.readString(RESOURCES.resolve("server.xml"));
    for (String overlay : sample.folders()) {
      Path additions = RESOURCES.resolve(overlay).resolve(ADDITIONS);
      if (Files.exists(additions)) {
        xml = xml.replace("</server>", Files.readString(additions).replace("<server>", ""));
      }
    }
    return xml;
  }

  /** Settings add up; any other file replaces its namesake. */
  void overlay(Path overlay) throws IOException {
    for (Path file : filesIn(overlay)) {
      Path target = folder.resolve(overlay.relativize(file));
      if (file.toString().endsWith(".properties")) {
        Files.createDirectories(target.getParent());
        Files.writeString(target, Files.readString(file), CREATE, APPEND);
      } else if (!file.endsWith(ADDITIONS)) {
        copy(file, target);
      }
    }
  }

  private static void addCode(String source, Path from, Path to) throws IOException {
    String name = PACKAGE + source;
    if (Files.isDirectory(from.resolve(name))) {
      copyAll(from.resolve(name), to.resolve(name));
    } else {
      String file = name + (from.endsWith("java") ? ".java" : ".class");
      copy(from.resolve(file), to.resolve(file));
    }
  }

  private static void copyAll(Path from, Path to) throws IOException {
    for (Path file : filesIn(from)) {
      copy(file, to.resolve(from.relativize(file).toString().replace('\\', '/')));
    }
  }

  private static void copy(Path file, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    Files.copy(file, target, REPLACE_EXISTING);
  }

  static List<Path> filesIn(Path tree) throws IOException {
    if (!Files.exists(tree)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(tree)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
