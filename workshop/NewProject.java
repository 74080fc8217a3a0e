import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Makes a small service of your own: {@code java workshop/NewProject.java com.acme.books ../books}.
 *
 * <p>What {@code finish/} has comes from there, and the rest from {@code workshop/template/}.
 */
public final class NewProject {

  private static final String USAGE =
      """
      Give a Java package and a new or empty folder, as in:
        java workshop/NewProject.java com.acme.books ../books
      Put quotes around a folder that has spaces in its name.
      """;

  private static final String RESTORE = " Restore it, or download the whole repository again.";
  private static final String MAIN = "src/main/java/io/openliberty/guides/inventory/";
  private static final String TESTS = "src/test/java/io/openliberty/guides/inventory/";
  private static final Pattern OLD_PACKAGE =
      Pattern.compile("io[./]openliberty[./]guides[./]inventory|com[./]example");

  private final Path repository;
  private final String javaPackage;
  private final String name;
  private final String title;

  /** The new project: each file's name in it, with its text. */
  private final Map<String, String> files = new LinkedHashMap<>();

  private NewProject(Path repository, String javaPackage) {
    this.repository = repository;
    this.javaPackage = javaPackage;
    name = javaPackage.substring(javaPackage.lastIndexOf('.') + 1);
    title = Character.toUpperCase(name.charAt(0)) + name.substring(1) + " API";
  }

  public static void main(String[] arguments) throws URISyntaxException {
    if (arguments.length != 2 || arguments[0].isBlank() || arguments[1].isBlank()) {
      System.err.print(USAGE);
      System.exit(2);
    }
    Path thisFile =
        Path.of(NewProject.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try {
      checkPackage(arguments[0]);
      Path folder = emptyFolder(arguments[1]);
      NewProject project =
          new NewProject(thisFile.toRealPath().getParent().getParent(), arguments[0]);
      project.takeBuild();
      project.takeCode();
      project.takeTemplate();
      project.writeTo(folder);
      System.out.println("Made " + folder.toRealPath());
      System.out.println("In that folder, mvn verify tests it and mvn liberty:dev runs it.");
    } catch (AccessDeniedException e) {
      fail("You have no access to " + e.getFile() + ".");
    } catch (IOException | InvalidPathException e) {
      fail(e.getMessage());
    }
  }

  private static void fail(String cause) {
    System.err.println("Made no project. " + cause);
    System.exit(1);
  }

  private static void checkPackage(String javaPackage) {
    String refusal = "\"" + javaPackage + "\" cannot be the package: ";
    if (javaPackage.matches(".*[/\\\\].*")) {
      fail(refusal + "it looks like a folder. The package comes first, as in com.acme.books.");
    }
    for (String part : javaPackage.split("\\.", -1)) {
      if (part.isEmpty()) {
        fail(refusal + "each dot needs a word on both sides, as in com.acme.books.");
      } else if (SourceVersion.isKeyword(part)) {
        fail(refusal + "Java reserves the word \"" + part + "\".");
      } else if (!part.matches("[A-Za-z]\\w*")) {
        // Narrower than Java's rule, since Maven's names for the project come from it too.
        fail(
            refusal
                + "\""
                + part
                + "\" must start with a letter, and use only a-z, A-Z, 0-9 and _.");
      }
    }
    if (javaPackage.matches("(java|javax|jakarta)(\\..*)?")) {
      fail(refusal + "java, javax and jakarta belong to the platform.");
    }
  }

  private static Path emptyFolder(String typed) throws IOException {
    if (typed.matches("~([/\\\\].*)?")) {
      fail("Your shell did not replace the ~ in " + typed + ". Write the folder out in full.");
    }
    Path folder = Path.of(typed).toAbsolutePath().normalize();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        Optional<Path> entry = entries.map(Path::getFileName).sorted().findFirst();
        if (entry.isPresent()) {
          fail(
              folder.toRealPath()
                  + " is not empty: it holds "
                  + entry.get()
                  + ". Name a new folder.");
        }
      }
    }
    return folder;
  }

  private void takeBuild() throws IOException {
    fromFinish("pom.xml")
        .change("(?<=\n  <groupId>)[^<]*", javaPackage)
        .change("(?<=\n  <artifactId>)[^<]*", name)
        .change("(?<=<finalName>)[^<]*", name)
        .change("(?s)  <licenses>.*</licenses>\n\n", "")
        .change("(?s) *<dependency>\\s*<!-- Brings Jackson.*?</dependency>\n", "")
        .change(" *<!-- Tests -->\n", fromTemplate("pom-dependencies.xml").text)
        .change(" *<liberty.var.http.port>.*\n", "")
        .change("\\{liberty.var.http.port}", "{http.port}")
        .change("(?=  </profiles>)", fromTemplate("pom-profiles.xml").text)
        .keep();
    fromFinish("src/main/liberty/config/server.xml")
        .change("Inventory service", title)
        .change("inventory\\.war", name + ".war")
        .change(
            "    <feature>mpRestClient.*\n",
            """
                <!-- Enforces @NotBlank and its kin. Without this, they are only documented. -->
                <feature>beanValidation-3.0</feature>
            """)
        .change(
            "Loopback only:.* -->",
            "Only this machine can call it. For others, set HTTP_HOST to *. -->")
        .change("host=\"localhost\"", "host=\"${http.host}\"")
        .change("(?=  <variable )", "  <variable name=\"http.host\" defaultValue=\"localhost\"/>\n")
        .change("  <!--.*\n  <executor .*\n\n", "")
        .change(", and no warning for each Rest Client built", "")
        .change("\\s+traceSpecification=\"[^\"]*\"", "")
        .keep();
    fromFinish("src/main/liberty/config/bootstrap.properties")
        .change(
            "\\z",
            "# Keeps the validator from warning that it has no logger.\n"
                + "slf4j.internal.verbosity=ERROR\n")
        .keep();
    fromFinish(".gitignore").change("\\z", "# The place for secrets.\nserver.env\n").keep();
  }

  private void takeCode() throws IOException {
    fromFinish(MAIN + "InventoryApplication.java")
        .rename("InventoryApplication", "RestApplication")
        .change("(?<=[/\"])inventory(?=[}\"])", "api")
        .keep();
    fromFinish(MAIN + "filter/InventoryOASFilter.java")
        .rename("InventoryOASFilter", "DocumentFilter")
        .change("(?<=\\.title\\(\")[^\"]*", title)
        .change("Records which JVM each host runs", "Built with MicroProfile OpenAPI")
        .change("(?=import jakarta)", "import " + javaPackage + ".schema.RequestRules;\n")
        .change("(?<=thisMachine\\(\\)\\)\\);\n)", "    RequestRules.enforce(document);\n")
        .change("(?s)\\s*\\.license\\(.*?;", ";")
        .keep();
    fromFinish("src/main/resources/META-INF/microprofile-config.properties")
        .rename("InventoryOASFilter", "DocumentFilter")
        .keep();
    fromFinish(MAIN + "ErrorMapper.java").keep();
    fromFinish(MAIN + "model/ErrorMessage.java")
        .change("(?<=examples = \")[^\"]*", "Not Found")
        .keep();
    fromFinish("src/main/webapp/index.html")
        .change(".*href=\"inventory.*\n", "")
        .change("Inventory service", title)
        .keep();
    fromFinish(TESTS + "DocumentIT.java").keep();
  }

  private void takeTemplate() throws IOException {
    Path template = repository.resolve("workshop/template");
    fromTemplate("README.adoc").change("\\A= .*", "= " + title).keep();
    List<String> sources;
    try (Stream<Path> paths = Files.walk(template.resolve("src"))) {
      sources =
          paths
              .filter(Files::isRegularFile)
              .map(path -> template.relativize(path).toString().replace('\\', '/'))
              // Editors and file managers leave hidden files about.
              .filter(file -> !file.contains("/."))
              .toList();
    } catch (NoSuchFileException e) {
      throw new IOException(e.getFile() + " is missing." + RESTORE, e);
    }
    for (String file : sources) {
      fromTemplate(file).keep();
    }
  }

  private Part fromFinish(String file) throws IOException {
    return new Part(repository.resolve("finish"), file);
  }

  private Part fromTemplate(String file) throws IOException {
    return new Part(repository.resolve("workshop/template"), file);
  }

  /** Writes everything, or takes away again all that it made. */
  private void writeTo(Path folder) throws IOException {
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        makeFolder(path.getParent(), made);
        made.push(Files.createFile(path));
        Files.writeString(path, file.getValue());
      }
    } catch (IOException e) {
      for (Path path : made) {
        Files.delete(path);
      }
      throw e;
    }
  }

  private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
    if (folder.getParent() != null) {
      makeFolder(folder.getParent(), made);
    }
    if (Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder, NOFOLLOW_LINKS)) {
      throw new IOException(folder + " is not a folder.");
    }
    made.push(Files.createDirectory(folder));
  }

  /** One file on its way into the new project. */
  private final class Part {
    private final Path source;
    private String file;
    private String text;

    Part(Path project, String file) throws IOException {
      source = project.resolve(file);
      this.file = file;
      try {
        text = Files.readString(source).replace("\r\n", "\n").replace("\uFEFF", "");
      } catch (NoSuchFileException e) {
        throw new IOException(source + " is missing." + RESTORE, e);
      } catch (CharacterCodingException e) {
        throw new IOException(source + " is not in UTF-8." + RESTORE, e);
      }
      text = OLD_PACKAGE.matcher(text).replaceAll(javaPackage);
    }

    Part change(String pattern, String replacement) throws IOException {
      Matcher found = Pattern.compile(pattern).matcher(text);
      if (!found.find()) {
        throw new IOException(source + " has been changed." + RESTORE);
      }
      text = found.replaceAll(Matcher.quoteReplacement(replacement));
      return this;
    }

    Part rename(String oldClass, String newClass) throws IOException {
      file = file.replace(oldClass, newClass);
      return change(oldClass, newClass);
    }

    void keep() {
      files.put(OLD_PACKAGE.matcher(file).replaceFirst(javaPackage.replace('.', '/')), text);
    }
  }
}
