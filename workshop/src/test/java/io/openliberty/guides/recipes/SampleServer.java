package io.openliberty.guides.recipes;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.testing.Liberty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A Liberty that runs one sample at a time, since swapping is much quicker than starting. */
final class SampleServer implements AutoCloseable {
  private static final Pattern WAR = Pattern.compile("location=\"(\\w+\\.war)\"");

  private final Path configuration = Liberty.newFolder("configuration").resolve("current.xml");
  private final Liberty liberty;
  private SampleProject project;
  private int logStart;

  SampleServer(SampleProject first, Map<String, String> environment) throws IOException {
    project = first;
    configure(deployable(first));
    Path serverXml = configuration.resolveSibling("server.xml");
    Files.writeString(
        serverXml, "<server><include location=\"%s\"/></server>".formatted(configuration));
    liberty = Liberty.launch("samples", serverXml, first.packageAs("unused.war"), environment);
  }

  /** Removes what runs first, so that nothing of it is left in the document. */
  void swapFor(SampleProject next) throws IOException {
    liberty.ready();
    logStart = liberty.log().length();
    String running = Files.readString(configuration);
    configure(running.replaceAll("<webApplication .*/>", ""));
    awaitInLog("CWWKZ0009I", wars(running));
    awaitInLog("CWWKG0017I", 1);

    logStart = liberty.log().length();
    project = next;
    String xml = deployable(next);
    configure(xml);
    awaitInLog("CWWKZ0001I", wars(xml));
    awaitInLog("CWWKG0017I", 1);
  }

  SampleProject project() {
    return project;
  }

  String url() {
    return liberty.ready().url();
  }

  /** What the server has printed about the present sample. */
  String log() {
    return liberty.ready().log().substring(logStart);
  }

  String messages() {
    return liberty.ready().messages();
  }

  @Override
  public void close() {
    liberty.close();
  }

  /** The project's server.xml, with the full path of each war. */
  private static String deployable(SampleProject project) throws IOException {
    String xml = Files.readString(project.serverXml());
    for (MatchResult war : WAR.matcher(xml).results().toList()) {
      String name = war.group(1);
      SampleProject owner = name.equals("staff.war") ? new SampleProject(Sample.STAFF) : project;
      xml = xml.replace(war.group(), "location=\"" + owner.packageAs(name) + "\"");
    }
    return xml;
  }

  private void configure(String xml) throws IOException {
    Files.move(
        Files.writeString(configuration.resolveSibling("next"), xml), configuration, ATOMIC_MOVE);
  }

  private static int wars(String xml) {
    return xml.split("<webApplication ").length - 1;
  }

  private void awaitInLog(String code, int times) {
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () ->
                assertThat(log().lines().filter(line -> line.contains(code)))
                    .as(log())
                    .hasSizeGreaterThanOrEqualTo(times));
  }
}
