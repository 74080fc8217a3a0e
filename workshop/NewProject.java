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
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Makes a small service of your own: {@code java workshop/NewProject.java com.acme.books ../books}.
 *
 * <p>It copies the project in {@code workshop/template/}, and replaces its names.
 */
public final class NewProject {

  private static final String USAGE =
      """
      Give a Java package and a new or empty directory, as in:
        java workshop/NewProject.java com.acme.books ../books
      Put quotes around a directory that has spaces in its name.
      """;

  private static final String RESTORE = " Restore it, or download the whole repository again.";
  private static final Pattern OLD_NAMES =
      Pattern.compile("com[./]example|Example API|example(?=</artifactId>|</finalName>|\\.war)");

  private final String javaPackage;

  /** The new project: each file's name in it, with its text. */
  private final Map<String, String> files = new LinkedHashMap<>();

  private NewProject(String javaPackage) {
    this.javaPackage = javaPackage;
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
      Path directory = emptyDirectory(arguments[1]);
      NewProject project = new NewProject(arguments[0]);
      project.copy(thisFile.toRealPath().resolveSibling("template"));
      project.writeTo(directory);
      System.out.println("Made " + directory.toRealPath());
      System.out.println("In that directory, mvn verify tests it and mvn liberty:dev runs it.");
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
    String rejection = "\"" + javaPackage + "\" cannot be the package: ";
    if (javaPackage.matches(".*[/\\\\].*")) {
      fail(rejection + "it looks like a directory. The package comes first, as in com.acme.books.");
    }
    for (String part : javaPackage.split("\\.", -1)) {
      if (part.isEmpty()) {
        fail(rejection + "each dot needs a word on both sides, as in com.acme.books.");
      } else if (SourceVersion.isKeyword(part)) {
        fail(rejection + "Java reserves the word \"" + part + "\".");
      } else if (!part.matches("[A-Za-z]\\w*")) {
        // Narrower than Java's rule, since Maven's names for the project come from it too.
        fail(
            rejection
                + "\""
                + part
                + "\" must start with a letter, and use only a-z, A-Z, 0-9 and _.");
      }
    }
    if (javaPackage.matches("(java|javax|jakarta)(\\..*)?")) {
      fail(rejection + "java, javax and jakarta belong to the platform.");
    }
  }

  private static Path emptyDirectory(String typed) throws IOException {
    if (typed.matches("~([/\\\\].*)?")) {
      fail("Your shell did not replace the ~ in " + typed + ". Write the path out in full.");
    }
    Path directory = Path.of(typed).toAbsolutePath().normalize();
    if (Files.isDirectory(directory)) {
      try (Stream<Path> entries = Files.list(directory)) {
        Optional<Path> entry = entries.map(Path::getFileName).sorted().findFirst();
        if (entry.isPresent()) {
          fail(
              directory.toRealPath()
                  + " is not empty: it holds "
                  + entry.get()
                  + ". Name a new directory.");
        }
      }
    }
    return directory;
  }

  private void copy(Path template) throws IOException {
    List<Path> sources = new ArrayList<>();
    Stream.of("pom.xml", "README.adoc", ".gitignore").map(template::resolve).forEach(sources::add);
    try (Stream<Path> paths = Files.walk(template.resolve("src"))) {
      paths.filter(NewProject::isSource).forEach(sources::add);
      for (Path source : sources) {
        String file = template.relativize(source).toString().replace('\\', '/');
        files.put(rename(file), rename(read(source)));
      }
    } catch (NoSuchFileException e) {
      throw new IOException(e.getFile() + " is missing." + RESTORE, e);
    }
  }

  /** Editors leave hidden files about, and server.env holds secrets. */
  private static boolean isSource(Path path) {
    String name = path.getFileName().toString();
    return Files.isRegularFile(path) && !name.startsWith(".") && !name.equals("server.env");
  }

  private static String read(Path source) throws IOException {
    try {
      return Files.readString(source).replace("\r\n", "\n").replace("\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new IOException(source + " is not in UTF-8." + RESTORE, e);
    }
  }

  private String rename(String text) {
    String name = javaPackage.substring(javaPackage.lastIndexOf('.') + 1);
    return OLD_NAMES
        .matcher(text)
        .replaceAll(
            old ->
                switch (old.group()) {
                  case "com.example" -> javaPackage;
                  case "com/example" -> javaPackage.replace('.', '/');
                  case "example" -> name;
                  default -> Character.toUpperCase(name.charAt(0)) + name.substring(1) + " API";
                });
  }

  /** Writes everything, or takes away again all that it made. */
  private void writeTo(Path directory) throws IOException {
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = directory.resolve(file.getKey());
        makeDirectory(path.getParent(), made);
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

  private static void makeDirectory(Path directory, Deque<Path> made) throws IOException {
    if (directory.getParent() != null) {
      makeDirectory(directory.getParent(), made);
    }
    if (Files.isDirectory(directory)) {
      return;
    }
    if (Files.exists(directory, NOFOLLOW_LINKS)) {
      throw new IOException(directory + " is not a directory.");
    }
    made.push(Files.createDirectory(directory));
  }
}
