package io.openliberty.guides.checker;

import static io.openliberty.guides.checker.message.Text.quote;

import io.openliberty.guides.checker.message.CannotCheck;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.project.Modules;
import io.openliberty.guides.checker.report.Accepted;
import io.openliberty.guides.checker.report.Report;
import io.openliberty.guides.checker.report.Sarif;
import io.openliberty.guides.checker.rule.Rules;
import io.openliberty.guides.checker.server.RequestOptions;
import io.openliberty.guides.checker.server.Server;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
    name = "java -jar checker.jar",
    description = {
      "Compares what a Liberty project's code declares, what its OpenAPI document says, and what its server sends.",
      "Start the project first, with mvn liberty:dev or mvn liberty:run."
    },
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {"0:No mistakes", "1:Mistakes, or hints with --strict", "2:Could not check"})
public final class Main implements Callable<Integer> {
  public static final int SOUND = 0;
  public static final int MISTAKES = 1;
  public static final int COULD_NOT_CHECK = 2;

  private static final String VERSION =
      Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");

  private final PrintWriter out;
  private final @Nullable Consumer<Report> receiver;

  @Parameters(paramLabel = "PROJECT", description = "The directory of a module, or of several.")
  private Path project = Path.of("");

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The server, such as http://localhost:9080. By default, the one in the log.")
  private @Nullable String url;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Liberty's messages.log. By default, the one below PROJECT/target.")
  private @Nullable Path log;

  @Mixin private CallOptions calling = new CallOptions();

  @Option(names = "--strict", description = "Fail on hints too.")
  private boolean strict;

  @Option(
      names = "--ignore",
      paramLabel = "NAME",
      split = ",",
      description = "Leave out the findings of this name.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--accept",
      paramLabel = "REASON",
      description = "Add today's findings to " + Accepted.FILE + ", so that only new ones count.")
  private @Nullable String reason;

  @Option(
      names = "--sarif",
      paramLabel = "FILE",
      description = "Also write the findings there, as SARIF 2.1.0.")
  private @Nullable Path sarif;

  private Main(PrintWriter out, @Nullable Consumer<Report> receiver) {
    this.out = out;
    this.receiver = receiver;
  }

  public static void main(String[] arguments) {
    System.exit(run(new PrintWriter(System.out), arguments));
  }

  /** Returns the exit status. */
  public static int run(PrintWriter out, String... arguments) {
    return run(out, null, arguments);
  }

  /** Hands the report to a receiver, if there is one, instead of printing it. */
  public static int run(PrintWriter out, @Nullable Consumer<Report> receiver, String[] arguments) {
    CommandLine command =
        new CommandLine(new Main(out, receiver)).setOut(out).setErr(out).setExpandAtFiles(false);
    command.getCommandSpec().version("OpenAPI checker " + VERSION);
    if (Stream.of(arguments).anyMatch(it -> it.startsWith("--header"))) {
      command.setParameterExceptionHandler((problem, all) -> rejectUnquoted(problem, out));
    }
    // Or a fault of the checker's would pass for a mistake in the project.
    int status = command.setExitCodeExceptionMapper(any -> COULD_NOT_CHECK).execute(arguments);
    out.flush();
    return status;
  }

  /** A token without quotes around it falls apart into arguments, which picocli would print. */
  private static int rejectUnquoted(ParameterException problem, PrintWriter out) {
    out.println(
        problem instanceof UnmatchedArgumentException
            ? "Could not check: an argument is unknown. Put quotes around a header that has spaces."
            : "Could not check: "
                + String.valueOf(problem.getMessage()).replaceAll("'--header.*", "a header"));
    return COULD_NOT_CHECK;
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      Path directory = directory();
      // An earlier run's file must not pass for this one's.
      Optional<Sarif> file =
          Optional.ofNullable(sarif).map(it -> new Sarif(it, directory, VERSION));
      file.ifPresent(it -> it.write(List.of(), false));
      Report report = check(directory, calling.options());
      if (receiver == null) {
        report.lines(strict).forEach(out::println);
      } else {
        receiver.accept(report);
      }
      file.ifPresent(it -> it.write(report.findings(), report.complete()));
      if (!report.failing(strict).isEmpty()) {
        return MISTAKES;
      }
      return report.complete() ? SOUND : COULD_NOT_CHECK;
    } catch (CannotCheck e) {
      out.println("Could not check: " + Text.visible(String.valueOf(e.getMessage())));
    } catch (RuntimeException | StackOverflowError e) {
      out.println("Could not check: the checker itself failed. Please report this.");
      e.printStackTrace(out);
    }
    return COULD_NOT_CHECK;
  }

  private Report check(Path directory, RequestOptions options) throws InterruptedException {
    List<String> unwanted = ignored.stream().map(String::strip).toList();
    for (String name : unwanted) {
      Optional<String> objection = Rules.objectionTo(name);
      if (objection.isPresent()) {
        throw new CannotCheck(objection.get());
      }
    }
    if (reason != null && reason.isBlank()) {
      throw new CannotCheck("--accept needs a reason.");
    }
    ApplicationFinder finder =
        new ApplicationFinder(directory, address(), Optional.ofNullable(log));
    List<ApplicationFinder.Target> targets = finder.targets();
    List<Report> reports = new ArrayList<>();
    for (ApplicationFinder.Target target : targets) {
      Path module = target.project().root();
      Accepted accepted = Accepted.read(module);
      Report report =
          new ApplicationCheck(target.project(), finder.url(), options)
              .run(target.log())
              .map(it -> it.reworded(options::withoutSecrets));
      if (reason != null && report.complete()) {
        accepted = accepted.add(report.without(unwanted).findings(), reason);
      } else if (reason != null) {
        report = report.noting("Nothing was accepted, since there is no document to examine.");
      }
      Report open = accepted.applyTo(report, options.call()).without(unwanted);
      UnaryOperator<String> fromDirectory = file -> Modules.name(directory, module.resolve(file));
      reports.add(open.map(it -> it.at(it.place().renamed(fromDirectory))));
    }
    List<String> idle =
        finder.idle(targets).stream()
            .map(it -> Modules.name(directory, it))
            .filter(it -> !it.isEmpty())
            .toList();
    Report all = Report.join(reports);
    return idle.isEmpty()
        ? all
        : all.noting("Not checked, since its server is not running: " + Text.firstFew(idle));
  }

  private Path directory() {
    try {
      return (Modules.isBuildFile(project) ? project.resolveSibling(".") : project).toRealPath();
    } catch (IOException e) {
      throw new CannotCheck("there is no directory " + project.toAbsolutePath());
    }
  }

  private Optional<URI> address() {
    if (url == null) {
      return Optional.empty();
    }
    Optional<URI> address = Server.address((url.contains("://") ? "" : "http://") + url.strip());
    if (address.isEmpty()) {
      throw new CannotCheck("--url is " + quote(url) + ". Write it like http://localhost:9080");
    }
    return address;
  }
}
