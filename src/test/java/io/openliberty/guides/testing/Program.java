package io.openliberty.guides.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.condition.OS;

/**
 * Another program, for the tests and the benchmark: describe it, then {@link #run} or {@link
 * #start} it. Closing it ends all that it started, and so does the end of this JVM.
 */
public final class Program implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** These JVMs live for seconds, too briefly for the optimizing compiler to pay. */
  public static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** A first run of Maven downloads Liberty. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final ProcessBuilder builder;
  private final Thread cleanUp = new Thread(this::kill);
  private Path log;
  private Path detached;
  private Process process;

  private Program(List<String> command) {
    builder = new ProcessBuilder(new ArrayList<>(command)).redirectErrorStream(true);
    // The developer's own settings must not point a test at a real database or a taken port.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(?i)(INVENTORY|OTEL|MP|WLP)[_.].*|HTTP[_.](HOST|PORT)"));
  }

  public static Program of(String... command) {
    return new Program(List.of(command));
  }

  /** The JDK that runs the tests. */
  public static Program java(String... arguments) {
    return of(JAVA, QUICK_START).with(arguments);
  }

  /** The Maven that runs the tests, with the same JDK and local repository. */
  public static Program maven(String... arguments) {
    String script = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    Program maven =
        of(Path.of(System.getProperty("maven.home"), "bin", script).toString(), "-B", "-ntp")
            .with("-Dmaven.repo.local=" + System.getProperty("maven.repo.local"))
            .with(arguments)
            .env(Map.of("JAVA_HOME", System.getProperty("java.home")));
    maven.builder.environment().merge("MAVEN_OPTS", QUICK_START, (a, b) -> a + " " + b);
    return maven;
  }

  public Program with(String... arguments) {
    builder.command().addAll(List.of(arguments));
    return this;
  }

  public Program in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  public Program env(Map<String, String> variables) {
    builder.environment().putAll(variables);
    return this;
  }

  /** Where its output goes. By default, a new file under {@code target/it/logs}. */
  public Program logTo(Path file) {
    log = file;
    return this;
  }

  /** Liberty's "server start" detaches the server, which is then known by this folder of ours. */
  public Program detachingFrom(Path libertyInstallation) {
    detached = libertyInstallation;
    return this;
  }

  public Program start() {
    try {
      if (log == null) {
        log = Files.createTempFile(Files.createDirectories(Path.of("target/it/logs")), "", ".log");
      }
      process = builder.redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(cleanUp);
    return this;
  }

  /** Runs it to its end. Returns what it printed, and fails with that if it did not succeed. */
  public String run() {
    try (Program started = start()) {
      assertThat(started.exitStatus()).as("%s printed:%n%s", builder.command(), output()).isZero();
      return output();
    }
  }

  /** Waits for its end. */
  public int exitStatus() {
    awaitOrEnd("its end", () -> false);
    return process.exitValue();
  }

  /** What it has printed so far, on either stream. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until the pattern appears after the first characters, and returns all after them. */
  public String awaitOutput(int from, String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    awaitOrEnd(pattern, () -> wanted.matcher(output()).find(from));
    assertThat(output().substring(from)).as("what it printed in all").containsPattern(wanted);
    return output().substring(from);
  }

  /** Types a line, and returns what is printed from then until the pattern appears. */
  public String type(String line, String until) throws IOException {
    int seen = output().length();
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    return awaitOutput(seen, until);
  }

  private void awaitOrEnd(String what, Callable<Boolean> condition) {
    try {
      await()
          .pollDelay(Duration.ZERO)
          .atMost(PATIENCE)
          .until(() -> !process.isAlive() || condition.call());
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("Gave up waiting for " + what + " in:\n" + output(), e);
    }
  }

  public Process process() {
    return process;
  }

  /** Kills it, with no chance to tidy up. */
  @Override
  public void close() {
    kill();
    Runtime.getRuntime().removeShutdownHook(cleanUp);
  }

  private void kill() {
    List<ProcessHandle> started = new ArrayList<>(List.of(process.toHandle()));
    process.descendants().forEach(started::add);
    if (detached != null) {
      ProcessHandle.allProcesses()
          .filter(other -> other.info().commandLine().orElse("").contains(detached.toString()))
          .forEach(started::add);
    }
    started.forEach(ProcessHandle::destroyForcibly);
    started.forEach(each -> each.onExit().completeOnTimeout(each, 10, TimeUnit.SECONDS).join());
  }
}
