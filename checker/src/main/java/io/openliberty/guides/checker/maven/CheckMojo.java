package io.openliberty.guides.checker.maven;

import io.openliberty.guides.checker.Main;
import io.openliberty.guides.checker.message.Text;
import io.openliberty.guides.checker.project.Project;
import io.openliberty.guides.checker.report.Report;
import io.openliberty.guides.checker.rule.Finding;
import io.openliberty.guides.checker.rule.Level;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Checks the OpenAPI document of the project's running Liberty server, and fails on mistakes. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    aggregator = true,
    threadSafe = true)
public final class CheckMojo extends AbstractMojo {

  private final MavenSession session;
  private final MojoExecution execution;
  private final PendingCleanUp cleanUp;

  /** The server to check. By default, the one in the project's newest log. */
  @Parameter(property = "checker.url")
  private @Nullable String url;

  /** Liberty's messages.log. By default, the one in the build directory. */
  @Parameter(property = "checker.log")
  private @Nullable File log;

  /** Also sends each GET that the document's examples make possible, and validates the response. */
  @Parameter(property = "checker.call")
  private boolean call;

  /** Headers to send with each request, each written as NAME:VALUE. */
  @Parameter(property = "checker.header")
  private List<String> headers = List.of();

  /** Headers whose values are in environment variables, each written as NAME:VARIABLE. */
  @Parameter(property = "checker.headerFromEnv")
  private List<String> headersFromEnv = List.of();

  /** Values to send instead of the parameters' examples, each written as NAME=VALUE. */
  @Parameter(property = "checker.param")
  private List<String> params = List.of();

  /** Paths of the document not to call. An asterisk stands for any text. */
  @Parameter(property = "checker.skipPath")
  private List<String> skipPaths = List.of();

  /** The seconds to wait for each response, instead of 4. */
  @Parameter(property = "checker.timeout")
  private @Nullable Integer timeout;

  /** Fails on hints too. */
  @Parameter(property = "checker.strict")
  private boolean strict;

  /** The names of findings to omit. */
  @Parameter(property = "checker.ignore")
  private List<String> ignore = List.of();

  /** Adds the current findings to accepted-findings.yaml, with this text as their reason. */
  @Parameter(property = "checker.accept")
  private @Nullable String accept;

  /** A file to which the findings are also written, as SARIF 2.1.0. */
  @Parameter(property = "checker.sarif")
  private @Nullable File sarif;

  /** Skips the goal. */
  @Parameter(property = "checker.skip")
  private boolean skip;

  /** Skips the goal where a POM binds it, along with all tests. */
  @Parameter(property = "skipTests")
  private boolean skipTests;

  /** Skips the goal where a POM binds it, along with the integration tests. */
  @Parameter(property = "skipITs")
  private boolean skipITs;

  @Inject
  public CheckMojo(
      MavenSession session,
      MojoExecution execution,
      LifecycleExecutor lifecycle,
      BuildPluginManager plugins) {
    this.session = session;
    this.execution = execution;
    cleanUp = new PendingCleanUp(session, execution, lifecycle, plugins);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    // Whoever names the goal on the command line wants it, even in a build without tests.
    boolean bound = execution.getSource() == MojoExecution.Source.LIFECYCLE;
    if (skip || (bound && (skipTests || skipITs))) {
      getLog().info("The OpenAPI check is skipped.");
    } else if (bound && !runsApplication(session.getCurrentProject())) {
      getLog().info("The OpenAPI check is skipped, since this module runs no application.");
    } else {
      check();
    }
  }

  /** A parent stands for its modules if they don't inherit the goal, and an EAR for its WARs. */
  private boolean runsApplication(MavenProject project) {
    if (!project.getModules().isEmpty()) {
      Plugin plugin = execution.getPlugin();
      return !plugin.isInherited()
          || plugin.getExecutions().stream().anyMatch(it -> !it.isInherited());
    }
    List<MavenProject> users =
        session.getProjectDependencyGraph().getDownstreamProjects(project, true);
    return hasServer(project)
        || (project.getPackaging().equals("war") && users.stream().noneMatch(CheckMojo::hasServer));
  }

  private static boolean hasServer(MavenProject project) {
    return project.getPackaging().matches("ear|liberty-assembly")
        || new File(project.getBasedir(), Project.CONFIG).exists()
        || new File(project.getBuild().getDirectory(), "liberty/wlp/usr/servers").exists();
  }

  private void check() throws MojoExecutionException, MojoFailureException {
    StringWriter problem = new StringWriter();
    List<Report> reports = new ArrayList<>();
    int status = Main.run(new PrintWriter(problem), reports::add, arguments());
    for (Report report : reports) {
      report.lines(Level.MISTAKE).forEach(getLog()::error);
      report.lines(Level.HINT).forEach(getLog()::warn);
      report.summary(strict).forEach(getLog()::info);
    }
    if (status == Main.SOUND) {
      return;
    }
    cleanUp.run(getLog());
    if (status == Main.MISTAKES) {
      Stream<Finding> failing = reports.get(0).failing(strict).stream();
      List<String> reasons =
          failing.map(it -> "[" + it.name() + "] " + Text.visible(it.cause())).toList();
      throw new MojoFailureException("The OpenAPI check failed: " + Text.firstFew(reasons));
    }
    throw new MojoExecutionException(
        problem.toString().isBlank() ? Report.NO_DOCUMENT : problem.toString().strip());
  }

  private String[] arguments() {
    List<String> arguments = new ArrayList<>();
    arguments.add(session.getCurrentProject().getBasedir().toString());
    add(arguments, "call", call);
    add(arguments, "strict", strict);
    add(arguments, "url", url);
    add(arguments, "log", log);
    add(arguments, "timeout", timeout);
    add(arguments, "accept", accept);
    add(arguments, "sarif", sarif);
    headers.forEach(it -> add(arguments, "header", it));
    headersFromEnv.forEach(it -> add(arguments, "header-from-env", it));
    params.forEach(it -> add(arguments, "param", it));
    skipPaths.forEach(it -> add(arguments, "skip", it));
    ignore.forEach(it -> add(arguments, "ignore", it));
    return arguments.toArray(String[]::new);
  }

  private static void add(List<String> arguments, String option, @Nullable Object value) {
    if (value != null) {
      arguments.add("--" + option + "=" + value);
    }
  }
}
