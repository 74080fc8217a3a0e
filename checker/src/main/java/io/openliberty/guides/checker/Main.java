package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.finding.Words.quote;

import io.openliberty.guides.checker.finding.CannotCheck;
import io.openliberty.guides.checker.finding.Words;
import io.openliberty.guides.checker.server.Server;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. */
@Command(
    name = "java -jar checker.jar",
    description = {
      "Compares what a Liberty project's code declares, what its OpenAPI document says, and what its server sends.",
      "Start the project first, with mvn liberty:dev or mvn liberty:run."
    },
    sortOptions = false,
    sortSynopsis = false,
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {"0:No mistakes", "1:Mistakes", "2:Could not check"})
public final class Main implements Callable<Integer> {
  private static final int SOUND = 0;
  private static final int MISTAKES = 1;
  private static final int COULD_NOT_CHECK = 2;

  private final PrintWriter out;

  @Parameters(paramLabel = "PROJECT", description = "The folder with the pom.xml.")
  private Path project = Path.of("");

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The server, such as http://localhost:9080. By default, the one in the log.")
  private @Nullable String url;

  @Option(
      names = "--call",
      description =
          "Also send each GET that the document's examples make possible, and validate the answer.")
  private boolean call;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Liberty's messages.log. By default, the one below PROJECT/target.")
  private @Nullable Path log;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  private Main(PrintWriter out) {
    this.out = out;
  }

  public static void main(String[] arguments) {
    System.exit(run(new PrintWriter(System.out), arguments));
  }

  /** Returns the exit status. */
  public static int run(PrintWriter out, String... arguments) {
    CommandLine command =
        new CommandLine(new Main(out)).setOut(out).setErr(out).setExpandAtFiles(false);
    // Or a fault of the checker's would pass for a mistake in the project.
    int status = command.setExitCodeExceptionMapper(any -> COULD_NOT_CHECK).execute(arguments);
    out.flush();
    return status;
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      Report report = new Examination(project, address(), Optional.ofNullable(log)).run(call);
      report.lines().map(Words::visible).forEach(out::println);
      return report.findings().isEmpty() ? SOUND : MISTAKES;
    } catch (CannotCheck e) {
      out.println("Could not check: " + Words.visible(String.valueOf(e.getMessage())));
    } catch (RuntimeException | StackOverflowError e) {
      out.println("Could not check: the checker itself failed. Please report this.");
      e.printStackTrace(out);
    }
    return COULD_NOT_CHECK;
  }

  private Optional<URI> address() {
    return Optional.ofNullable(url)
        .map(
            text ->
                Server.address(text.contains("://") ? text.strip() : "http://" + text.strip())
                    .orElseThrow(
                        () ->
                            new CannotCheck(
                                "--url is "
                                    + quote(text)
                                    + ". Write it like http://localhost:9080")));
  }
}
