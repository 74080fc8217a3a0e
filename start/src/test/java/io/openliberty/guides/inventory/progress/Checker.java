package io.openliberty.guides.inventory.progress;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the checker from beside this project, and builds it first when that is needed. */
record Checker(Project project) {

  /** The text is the mistakes and hints, or why they could not be looked for, or empty. */
  record Verdict(boolean foundMistakes, String text) {}

  private static final String DIRECTORY = "../checker/";
  private static final String JAR = DIRECTORY + "target/checker.jar";
  private static final String BUILD_LOG = "target/checker-build.log";
  private static final String FINDINGS = "target/checker.log";
  private static final int PATIENCE_MINUTES = 5;

  /** The checker and its build live for seconds, too briefly for the optimizing compiler to pay. */
  private static final String QUICK = "-XX:TieredStopAtLevel=1";

  Verdict examine(String url) throws IOException, InterruptedException {
    if (!project.has(DIRECTORY + "pom.xml")) {
      return new Verdict(
          false, "Diagnosing mistakes needs the whole repository: ../checker is missing.\n");
    }
    if (isOutOfDate() && !build()) {
      return new Verdict(
          false, "Mistakes are not diagnosed: ../checker did not build. See " + BUILD_LOG + "\n");
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    int status = run(List.of(java, QUICK, "-jar", JAR, ".", "--url", url), FINDINGS);
    // Its notes are about options that the guide doesn't use.
    String text =
        project.text(FINDINGS).replaceAll("(?m)^(Note: Not checked|\\d+ hints?\\.).*\\R", "");
    return new Verdict(
        status == 1, status == 0 ? text.replaceAll("(?m)^(Note: |No mistakes).*\\R", "") : text);
  }

  private boolean isOutOfDate() {
    return Stream.concat(
                Stream.of(DIRECTORY + "pom.xml"), project.files(DIRECTORY + "src/main/").stream())
            .anyMatch(source -> project.modified(source) > project.modified(JAR))
        || !project.has(JAR);
  }

  /** With the Maven that runs these tests, which pom.xml describes in system properties. */
  private boolean build() throws IOException, InterruptedException {
    System.out.println("Building the checker. That happens once, and can take a minute.");
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    String home = System.getProperty("maven.home");
    List<String> command = new ArrayList<>();
    command.add(home == null ? script : Path.of(home, "bin", script).toString());
    command.addAll(List.of("-B", "-f", DIRECTORY + "pom.xml", "-Dmaven.test.skip=true", "package"));
    if ("offline=true".equals(System.getProperty("maven.network"))) {
      command.add("--offline");
    }
    if (System.getProperty("localRepository") != null) {
      command.add("-Dmaven.repo.local=" + System.getProperty("localRepository"));
    }
    String settings = System.getProperty("maven.settings", "");
    if (new File(settings).isFile()) {
      command.addAll(List.of("--settings", settings));
    }
    if (run(command, BUILD_LOG) != 0) {
      return false;
    }
    // Maven leaves a JAR alone whose contents would not change.
    Files.setLastModifiedTime(project.root().resolve(JAR), FileTime.from(Instant.now()));
    return true;
  }

  private int run(List<String> command, String log) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().merge("MAVEN_OPTS", QUICK, (own, quick) -> own + " " + quick);
    Process process =
        builder
            .directory(project.root().toFile())
            .redirectErrorStream(true)
            .redirectOutput(project.root().resolve(log).toFile())
            .start();
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
    }
    return process.waitFor();
  }
}
