import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Puts {@code start/} at the end of a step of the guide: {@code java ../workshop/CatchUp.java 2}.
 *
 * <p>The files that the steps change come from the guide's listings, and the rest from {@code
 * finish/}. Of the tests, it touches only those that the guide lists.
 */
public final class CatchUp {

  private static final String USAGE =
      """
      Give the step to go to the end of, as in: java ../workshop/CatchUp.java 2
        0  the beginning
        1  operations annotated
        2  models annotated
        3  filter registered
        4  static file added
        5  document tested
      """;

  private static final Pattern LISTING =
      Pattern.compile("(?ms)^\\.(src/\\S+)\n\\[source,\\w+,step=(\\d)]\n----\n(.*?)^----$");

  private static final long FOLDER_WATCH_DELAY_MILLIS = 2_000;

  private record Listing(String file, int step, String text) {}

  private final Path guide;
  private final Path start;
  private final Path finish;

  private CatchUp(Path repository) {
    guide = repository.resolve("docs/guide.adoc");
    start = repository.resolve("start");
    finish = repository.resolve("finish");
  }

  public static void main(String[] arguments) throws URISyntaxException, InterruptedException {
    if (arguments.length != 1 || !arguments[0].matches("[0-5]")) {
      System.err.print(USAGE);
      System.exit(2);
    }
    Path thisFile =
        Path.of(CatchUp.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try {
      new CatchUp(thisFile.normalize().getParent().getParent())
          .goTo(Integer.parseInt(arguments[0]));
    } catch (IOException e) {
      System.err.println("Could not catch up. " + e);
      System.exit(1);
    }
  }

  private void goTo(int step) throws IOException, InterruptedException {
    for (Path needed : List.of(guide, start.resolve("pom.xml"), finish.resolve("src/main"))) {
      if (!Files.exists(needed)) {
        throw new IOException(needed + " is missing. Download the whole repository again.");
      }
    }
    List<Listing> listings = listings();
    Map<String, byte[]> wanted = filesAfter(step, listings);
    Map<String, byte[]> present = read(start);
    for (Listing listing : listings) {
      if (listing.file().startsWith("src/test/") && Files.exists(start.resolve(listing.file()))) {
        present.put(listing.file(), Files.readAllBytes(start.resolve(listing.file())));
      }
    }
    TreeSet<String> differing = new TreeSet<>(wanted.keySet());
    differing.addAll(present.keySet());
    differing.removeIf(file -> Arrays.equals(wanted.get(file), present.get(file)));
    if (differing.isEmpty()) {
      System.out.println(start + " is already at the end of step " + step + ".");
      return;
    }

    System.out.println("Saved your files in " + save(present));
    // Removals come first: on Windows and macOS, OpenAPI.yaml and openapi.yaml are one file.
    for (String file : differing) {
      if (!wanted.containsKey(file)) {
        Files.delete(start.resolve(file));
        Files.deleteIfExists(start.resolve(builtFrom(file)));
        System.out.println("  removed " + file);
      }
    }
    differing.retainAll(wanted.keySet());
    createFolders(differing);
    for (String file : differing) {
      Files.write(start.resolve(file), wanted.get(file));
      System.out.println("  wrote   " + file);
    }
    System.out.println(start + " is at the end of step " + step + ". Press Enter in dev mode.");
  }

  /** The build's copy, which outlives its source unless dev mode is watching. */
  private static String builtFrom(String file) {
    return file.replace("src/main/resources/", "target/classes/")
        .replaceFirst("^src/test/java/(.*)\\.java$", "target/test-classes/$1.class");
  }

  private List<Listing> listings() throws IOException {
    List<Listing> listings =
        LISTING
            .matcher(Files.readString(guide).replace("\r\n", "\n"))
            .results()
            .map(
                found ->
                    new Listing(found.group(1), Integer.parseInt(found.group(2)), found.group(3)))
            .sorted(Comparator.comparingInt(Listing::step))
            .toList();
    if (listings.isEmpty()) {
      throw new IOException(guide + " has no listings. Download the whole repository again.");
    }
    return listings;
  }

  private Map<String, byte[]> filesAfter(int step, List<Listing> listings) throws IOException {
    Map<String, byte[]> files = read(finish);
    listings.forEach(listing -> files.remove(listing.file()));
    for (Listing listing : listings) {
      if (listing.step() <= step) {
        files.put(listing.file(), listing.text().getBytes(StandardCharsets.UTF_8));
      }
    }
    return files;
  }

  /** Everything below {@code src/main}, but for the hidden files that editors keep there. */
  private static Map<String, byte[]> read(Path project) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    if (!Files.exists(project.resolve("src/main"))) {
      return files;
    }
    try (Stream<Path> paths = Files.walk(project.resolve("src/main"))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        String file = project.relativize(path).toString().replace('\\', '/');
        if (!file.contains("/.")) {
          files.put(file, Files.readAllBytes(path));
        }
      }
    }
    return files;
  }

  /** Not below {@code target/}, where {@code mvn clean} would delete them. */
  private Path save(Map<String, byte[]> files) throws IOException {
    String now = LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss"));
    Path saved = Files.createDirectories(start.resolve("saved"));
    Path folder = saved.resolve(now);
    for (int attempt = 2; Files.exists(folder); attempt++) {
      folder = saved.resolve(now + "-" + attempt);
    }
    Files.createDirectory(folder);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.write(copy, file.getValue());
    }
    return folder;
  }

  /** Dev mode misses a file that appears in the same instant as its folder. */
  private void createFolders(Iterable<String> files) throws IOException, InterruptedException {
    boolean watchedFolderIsNew = false;
    for (String file : files) {
      Path folder = start.resolve(file).getParent();
      watchedFolderIsNew |= !Files.isDirectory(folder) && !file.startsWith("src/main/webapp/");
      Files.createDirectories(folder);
    }
    if (watchedFolderIsNew) {
      Thread.sleep(FOLDER_WATCH_DELAY_MILLIS);
    }
  }
}
