package io.openliberty.guides.checker.maven;

import io.openliberty.guides.checker.Main;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Checks the OpenAPI document of the project's running server. Each parameter is an option of the
 * JAR.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    aggregator = true,
    threadSafe = true)
public final class CheckMojo extends AbstractMojo {
  private final MavenSession session;
  private final PlannedStop stop;

  @Parameter(property = "checker.url")
  private @Nullable String url;

  @Parameter(property = "checker.log")
  private @Nullable File log;

  @Parameter(property = "checker.call")
  private boolean call;

  @Parameter(property = "checker.header")
  private List<String> headers = List.of();

  @Parameter(property = "checker.headerFromEnv")
  private List<String> headersFromEnv = List.of();

  @Parameter(property = "checker.param")
  private List<String> params = List.of();

  @Parameter(property = "checker.skipPath")
  private List<String> skipPaths = List.of();

  @Parameter(property = "checker.timeout")
  private @Nullable Integer timeout;

  @Parameter(property = "checker.strict")
  private boolean strict;

  @Parameter(property = "checker.ignore")
  private List<String> ignore = List.of();

  @Parameter(property = "checker.accept")
  private @Nullable String accept;

  @Parameter(property = "checker.sarif")
  private @Nullable File sarif;

  /** Skips the whole goal. */
  @Parameter(property = "checker.skip")
  private boolean skip;

  @Inject
  public CheckMojo(
      MavenSession session,
      MojoExecution execution,
      LifecycleExecutor lifecycle,
      BuildPluginManager plugins) {
    this.session = session;
    stop = new PlannedStop(session, execution, lifecycle, plugins);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("The OpenAPI check is skipped.");
      return;
    }
    StringWriter output = new StringWriter();
    int status = Main.run(new PrintWriter(output), arguments());
    List<String> lines = output.toString().lines().toList();
    if (status == Main.SOUND) {
      lines.forEach(getLog()::info);
      return;
    }
    lines.forEach(getLog()::error);
    stop.run(getLog());
    if (status == Main.MISTAKES) {
      throw new MojoFailureException("The OpenAPI check has failed. Its findings are above.");
    }
    throw new MojoExecutionException(lines.get(0));
  }

  private String[] arguments() {
    return Stream.of(
            Stream.of(session.getCurrentProject().getBasedir().toString()),
            Stream.of("--call").filter(any -> call),
            Stream.of("--strict").filter(any -> strict),
            option("url", url),
            option("log", log),
            option("header", headers),
            option("header-from-env", headersFromEnv),
            option("param", params),
            option("skip", skipPaths),
            option("timeout", timeout),
            option("ignore", ignore),
            option("accept", accept),
            option("sarif", sarif))
        .flatMap(it -> it)
        .toArray(String[]::new);
  }

  private static Stream<String> option(String name, @Nullable Object value) {
    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return values.map(it -> "--" + name + "=" + it);
  }
}
