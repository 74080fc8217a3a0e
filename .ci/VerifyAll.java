import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;

/**
 * The rest of {@code mvn verify -Pall}: once the service's tests have run, verifies the other
 * projects, and prints the totals of each. A war cannot have modules, or Maven would do this.
 *
 * <p>Its arguments are Maven's home, the local repository, and the time when the build began.
 */
public final class VerifyAll {

  private record Totals(int passed, int failed, int skipped) {
    Totals plus(Document report) {
      int bad = count(report, "failure") + count(report, "error");
      int left = count(report, "skipped");
      int good = count(report, "testcase") - bad - left;
      return new Totals(passed + good, failed + bad, skipped + left);
    }

    private static int count(Document report, String element) {
      return report.getElementsByTagName(element).getLength();
    }

    @Override
    public String toString() {
      return "%d passed, %d failed, %d skipped".formatted(passed, failed, skipped);
    }
  }

  public static void main(String[] arguments) throws Exception {
    String script = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    String maven = Path.of(arguments[0], "bin", script).toString();
    Instant began = Instant.parse(arguments[2]);

    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("service", totals(Path.of("."), began).toString());
    boolean failed = false;
    for (String project : List.of("checker", "workshop")) {
      int status =
          new ProcessBuilder(
                  maven,
                  "-B",
                  "-ntp",
                  "-Dmaven.repo.local=" + arguments[1],
                  "-f",
                  project,
                  "verify")
              .inheritIO()
              .start()
              .waitFor();
      failed |= status != 0;
      lines.put(project, totals(Path.of(project), began) + (status == 0 ? "" : "; BUILD FAILURE"));
    }
    System.out.println();
    lines.forEach((project, line) -> System.out.println(project + ": " + line));
    System.exit(failed ? 1 : 0);
  }

  /** Counts this build's reports alone, since those of earlier builds stay in {@code target}. */
  private static Totals totals(Path project, Instant began) throws Exception {
    Totals totals = new Totals(0, 0, 0);
    for (String name : List.of("target/surefire-reports", "target/failsafe-reports")) {
      try (Stream<Path> files = Files.list(Files.createDirectories(project.resolve(name)))) {
        for (Path file : files.toList()) {
          if (file.getFileName().toString().matches("TEST-.*\\.xml")
              && Files.getLastModifiedTime(file).toInstant().isAfter(began)) {
            totals =
                totals.plus(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
          }
        }
      }
    }
    return totals;
  }
}
