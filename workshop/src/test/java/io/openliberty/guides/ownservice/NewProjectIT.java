package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.course.Folder;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command does to files. {@link OwnServiceIT} builds and runs its project. */
class NewProjectIT {

  @TempDir static Path compiled;
  private Folder repository;
  private Path here;

  /** Once, since {@code java NewProject.java} takes seconds to compile it each time. */
  @BeforeAll
  static void compileTheCommand() {
    assertCompiles(compiled, Stream.of(Path.of("NewProject.java")));
  }

  private static void assertCompiles(Path classes, Stream<Path> sources) {
    String[] arguments =
        Stream.concat(Stream.of("-proc:none", "-d", classes), sources)
            .map(Object::toString)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  @BeforeEach
  void copyRepository(@TempDir Path folder) throws IOException {
    repository = Repository.copyTo(folder.resolve("the repository"));
    here = Files.createDirectory(folder.resolve("somewhere else"));
    Path classes = Files.createDirectory(repository.path().resolve("workshop/classes"));
    for (String file : compiled.toFile().list()) {
      Files.copy(compiled.resolve(file), classes.resolve(file));
    }
  }

  @Test
  void leavesTheTemplatesNamesAndLeftoversBehind() {
    repository.write("workshop/template/target/classes/Notes.class", "");
    repository.write("workshop/template/src/main/liberty/config/server.env", "API_TOKEN=Notes");
    repository.write("workshop/template/src/.DS_Store", "");

    assertThat(run(0, "com.acme.books", "new/my books")).contains("Made ", "my books");

    Folder project = new Folder(here.resolve("new/my books"));
    assertThat(project.path().toFile().list())
        .containsExactlyInAnyOrder(".gitignore", "README.adoc", "pom.xml", "src");
    assertThat(project.path().resolve("src").toFile().list()).containsOnly("main", "test");
    assertThat(project.files("").toString())
        .contains("<artifactId>books<", "<groupId>com.acme.books<", "\"Books API\"", "books.war")
        .doesNotContainPattern(
            "(?i)inventor|guides(?!</groupId>\\s+<artifactId>openapi-checker)|finish|visit|atlantis|JVM(?!\\.options)|com.example|Example API|>example|example\\.war|Notes");
    assertThat(project.read(".gitignore").lines()).contains("target/", "server.env");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shop",
        "com.acme.inventory",
        "com.example.bookStore_2",
        "io.openliberty.guides.inventory.record"
      })
  void compilesInAnyPackage(String javaPackage) {
    run(0, javaPackage, ".");

    Folder project = new Folder(here);
    String main = "src/main/java/" + javaPackage.replace('.', '/');
    assertThat(project.read(main + "/RestApplication.java"))
        .startsWith("package " + javaPackage + ";")
        .contains("@ApplicationPath(\"api\")");
    assertThat(project.read("src/main/resources/META-INF/microprofile-config.properties"))
        .contains("=" + javaPackage + ".filter.DocumentFilter\n");
    assertCompiles(
        here.resolveSibling("classes"),
        project.files("src/main/java").keySet().stream().map(here::resolve));
  }

  @Test
  void readsWhatWindowsSaved() {
    run(0, "com.acme.books", "plain");
    Map<String, String> originals = repository.files("workshop/template");
    originals.forEach(
        (file, text) -> repository.write(file, "\uFEFF" + text.replace("\n", "\r\n")));

    run(0, "com.acme.books", "windows");

    assertThat(new Folder(here.resolve("windows")).files(""))
        .isEqualTo(new Folder(here.resolve("plain")).files(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          com.acme.my-books | "my-books" must start with a letter, and use only
          com.acme.2books   | "2books" must start with a letter
          com.acme.$books   | "$books" must start with a letter
          com.my books      | "my books" must start with a letter
          com.acme.new      | Java reserves the word "new"
          null.books        | Java reserves the word "null"
          com..books        | each dot needs a word on both sides
          com.acme.         | each dot needs a word on both sides
          java.books        | belong to the platform
          ../books          | The package comes first
          """)
  void rejectsABadPackage(String javaPackage, String cause) {
    assertThat(run(1, javaPackage, "books")).startsWith("Made no project.").contains(cause);
    assertThat(here).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "com.acme.books", "com.acme.books,", "com.acme.books,my,books"})
  void explainsItsArguments(String arguments) {
    assertThat(run(2, arguments.split(",", -1))).contains("com.acme.books ../books", "quotes");
    assertThat(here).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "books, is not empty: it holds pom.xml",
    "missing/../books, is not empty",
    "books/pom.xml, is not a directory",
    "books/pom.xml/below, is not a directory",
    "~/books, did not replace the ~"
  })
  void rejectsAFolderAndKeepsWhatIsThere(String folder, String cause) {
    new Folder(here).write("books/pom.xml", "Mine");

    assertThat(run(1, "com.acme.books", folder)).contains(cause);

    assertThat(here.toFile().list()).containsExactly("books");
    assertThat(new Folder(here).files("")).isEqualTo(Map.of("books/pom.xml", "Mine"));
  }

  @Test
  void takesBackWhatItWroteWhenWritingFails() {
    String tooLongForAFolder = "x".repeat(300);

    assertThat(run(1, "com." + tooLongForAFolder + ".books", "new/books"))
        .startsWith("Made no project.");

    assertThat(here).isEmptyDirectory();
    run(0, "com.acme.books", "new/books");
  }

  @Test
  void namesAPartThatIsMissing() {
    repository.delete("workshop/template/pom.xml");

    assertThat(run(1, "com.acme.books", "books")).contains("pom.xml is missing. Restore");
    assertThat(here).isEmptyDirectory();
  }

  private String run(int expectedStatus, String... arguments) {
    String classes = repository.path().resolve("workshop/classes").toString();
    try (Program command =
        Program.java("-cp", classes, "NewProject").with(arguments).in(here).start()) {
      assertThat(command.exitStatus()).as(command.output()).isEqualTo(expectedStatus);
      return command.output();
    }
  }
}
