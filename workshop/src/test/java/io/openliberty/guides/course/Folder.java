package io.openliberty.guides.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of text files, edited as a learner would. Names have forward slashes. */
public record Folder(Path path) {

  public static final Folder REPOSITORY = new Folder(Path.of(".."));
  public static final Folder START = new Folder(Path.of("../start"));
  public static final Folder FINISH = new Folder(Path.of("../finish"));

  static final String PACKAGE = "src/main/java/io/openliberty/guides/inventory/";
  static final String FILTER = PACKAGE + "filter/InventoryOASFilter.java";
  static final String RESOURCE = PACKAGE + "InventoryResource.java";
  static final String SETTINGS = "src/main/resources/META-INF/microprofile-config.properties";
  static final String YAML = "src/main/webapp/META-INF/openapi.yaml";
  static final String TESTS = "src/test/java/io/openliberty/guides/inventory/";

  /** Copies all that a learner needs, and returns the copy of {@code start/}. */
  public static Folder copyWorkshopTo(Path target) {
    Folder copy = new Folder(target);
    for (String file : new String[] {"docs/guide.adoc", "workshop/CatchUp.java"}) {
      copy.write(file, REPOSITORY.read(file));
    }
    FINISH.copyProjectTo(target.resolve("finish"));
    return START.copyProjectTo(target.resolve("start"));
  }

  public Folder copyProjectTo(Path target) {
    Folder copy = new Folder(target);
    copy.write("pom.xml", read("pom.xml"));
    sources().forEach(copy::write);
    return copy;
  }

  /** Maven, with goals that start a server. It gets no DNS, only the names in its hosts file. */
  public Program liberty(String... goals) throws IOException {
    write(".hosts", "127.0.0.1 localhost my_host\n");
    return Program.maven(goals)
        .with("-Dliberty.jvm.quick=" + Program.QUICK_START)
        .with("-Dliberty.jvm.hosts=-Djdk.net.hosts.file=" + path.resolve(".hosts"))
        .in(path)
        .detachingFrom(path.toRealPath().resolve("target/liberty"));
  }

  public Program catchUp(int step) {
    return Program.java("../workshop/CatchUp.java", String.valueOf(step)).in(path);
  }

  public Map<String, String> sources() {
    return files("src");
  }

  public Map<String, String> files(String below) {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(path.resolve(below))) {
      paths
          .filter(Files::isRegularFile)
          .map(file -> path.relativize(file).toString().replace('\\', '/'))
          .filter(file -> !file.contains("/."))
          .forEach(file -> files.put(file, read(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  /** Touches only what differs, so that dev mode reloads no more than it must. */
  public void setSources(Map<String, String> wanted) {
    Map<String, String> present = sources();
    present.keySet().stream().filter(file -> !wanted.containsKey(file)).forEach(this::delete);
    wanted.keySet().stream()
        .filter(file -> !wanted.get(file).equals(present.get(file)))
        .forEach(file -> write(file, wanted.get(file)));
  }

  public String read(String file) {
    try {
      return new String(Files.readAllBytes(path.resolve(file)), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void write(String file, String text) {
    try {
      Files.createDirectories(path.resolve(file).getParent());
      Files.writeString(path.resolve(file), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void append(String file, String text) {
    write(file, read(file) + text);
  }

  public void replace(String file, String old, String replacement) {
    String text = read(file);
    if (!text.contains(old)) {
      throw new AssertionError(file + " does not contain " + old);
    }
    write(file, text.replace(old, replacement));
  }

  public void delete(String file) {
    try {
      Files.delete(path.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
