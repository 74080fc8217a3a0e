package io.openliberty.guides.checker;

import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The checker as users run it. The tests in {@code workshop/} use this too. */
public final class CheckerJar {
  private static Path jar;
  private static Method run;

  public record Result(int status, String output) {
    /** The names of the mistakes, then those of the hints, each with a {@code ?} after it. */
    public List<String> all() {
      return output
          .lines()
          .filter(line -> line.matches("\\[\\S+]( hint)?"))
          .map(line -> line.replace(" hint", "?").replaceAll("[\\[\\]]", ""))
          .toList();
    }

    /** The names of the mistakes, in the order in which they were printed. */
    public List<String> findings() {
      return output
          .lines()
          .filter(line -> line.matches("\\[\\S+]"))
          .map(line -> line.substring(1, line.length() - 1))
          .toList();
    }
  }

  private CheckerJar() {}

  /** The jar that the build names in {@code checker.jar}, or else one that is built now. */
  public static synchronized Path path() {
    if (jar == null) {
      if (System.getProperty("checker.jar") == null) {
        Program.maven("-q", "-f", "../checker", "package").run();
      }
      jar =
          Path.of(System.getProperty("checker.jar", "../checker/target/checker.jar"))
              .toAbsolutePath();
    }
    return jar;
  }

  /** The same jar, without the second that a JVM takes to start. */
  static synchronized Result checkInThisJvm(Path project, String... options) {
    try {
      if (run == null) {
        ClassLoader loader =
            new URLClassLoader(
                new URL[] {path().toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        run =
            loader
                .loadClass("io.openliberty.guides.checker.Main")
                .getMethod("run", PrintWriter.class, String[].class);
      }
      StringWriter output = new StringWriter();
      String[] arguments =
          Stream.concat(Stream.of(project.toString()), Stream.of(options)).toArray(String[]::new);
      int status = (int) run.invoke(null, new PrintWriter(output), arguments);
      return new Result(status, output.toString().replace("\r\n", "\n"));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs {@code java -jar checker.jar PROJECT OPTIONS}. */
  public static Result check(Path project, String... options) {
    try (Program checker =
        Program.java("-jar", path().toString(), project.toString()).with(options).start()) {
      return new Result(checker.exitStatus(), checker.output());
    }
  }
}
