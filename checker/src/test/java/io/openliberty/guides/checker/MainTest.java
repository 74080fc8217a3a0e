package io.openliberty.guides.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which there is no verdict. */
class MainTest {
  private static final String CLASS =
      "target/classes/io/openliberty/guides/checker/MainTest$Things.class";

  @TempDir Path project;
  private final List<HttpServer> servers = new ArrayList<>();

  @jakarta.ws.rs.Path("things")
  public static class Things {
    @jakarta.ws.rs.GET
    public String list() {
      return "";
    }
  }

  @BeforeEach
  void buildProject() throws IOException {
    Files.writeString(project.resolve("pom.xml"), "<project/>");
    Files.createDirectories(project.resolve(CLASS).getParent());
    Files.copy(Path.of(CLASS.replace("classes", "test-classes")), project.resolve(CLASS));
  }

  @AfterEach
  void stopServers() {
    servers.forEach(server -> server.stop(0));
  }

  private static String refusal(Object... arguments) {
    StringWriter output = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(output),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    assertThat(status).as(output.toString()).isEqualTo(2);
    return output.toString();
  }

  private String serve(int status, String body, String location, List<URI> requests)
      throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI());
          exchange.getResponseHeaders().add("Location", location);
          exchange.sendResponseHeaders(status, 0);
          exchange.getResponseBody().write(body.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    servers.add(server);
    return "http://localhost:" + server.getAddress().getPort();
  }

  @Test
  void helpNamesTheOptionsAndTheStatuses() {
    StringWriter output = new StringWriter();
    assertThat(Main.run(new PrintWriter(output), "--help")).isZero();
    assertThat(output.toString())
        .contains("PROJECT", "--url", "--call", "--log", "Could not check");
  }

  @Test
  void wrongArgumentsAreNamed() {
    assertThat(refusal()).contains("Missing required parameter: 'PROJECT'");
    assertThat(refusal(project, "--cal")).contains("--call");
    assertThat(refusal(project, "--url", "ftp://localhost")).contains("Write it like");
    assertThat(refusal(project, "--log", project.resolve("pom.xml")))
        .contains("not Liberty's messages.log");
    assertThat(refusal(project.resolve("nowhere"))).contains("there is no directory");
    assertThat(refusal(project, "--ignore", "wrong-exampel"))
        .contains("Change it to wrong-example");
    assertThat(refusal(project, "--timeout", "0")).contains("1 second or more");
    assertThat(refusal(project, "--accept", " ")).contains("needs a reason");
    assertThat(refusal(project, "--header-from-env", "Token:NOT_SET_ANYWHERE")).contains("not set");
    assertThat(refusal(project.resolve("target"))).contains("has no pom.xml");
  }

  @Test
  void aProjectThatIsNotRunningOrNotBuilt() throws IOException {
    assertThat(refusal(project)).contains("not running", "mvn liberty:dev");
    Files.move(project.resolve("target"), project.resolve("elsewhere"));
    assertThat(refusal(project)).contains("not built");
    Files.writeString(
        project.resolve("pom.xml"),
        "<project><modules><module>elsewhere</module></modules></project>");
    Files.writeString(project.resolve("elsewhere/pom.xml"), "<project/>");
    assertThat(refusal(project)).contains("has modules");
  }

  @Test
  void aPortWithNothingOnIt() throws IOException {
    String url = serve(200, "", "", new ArrayList<>());
    servers.remove(0).stop(0);
    assertThat(refusal(project, "--url", url)).contains("nothing responds at " + url);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<html>",
        "[]",
        "{\"openapi\": \"3.1.0\", \"paths\": {\"/others\": {\"get\": {}}}}"
      })
  void anotherProgramOnThePort(String body) throws IOException {
    assertThat(refusal(project, "--url", serve(200, body, "", new ArrayList<>())))
        .containsIgnoringCase("another program");
  }

  @Test
  void aRedirectIsNotFollowed() throws IOException {
    List<URI> elsewhere = new CopyOnWriteArrayList<>();
    String url = serve(302, "", serve(200, "{}", "", elsewhere), new ArrayList<>());
    assertThat(refusal(project, "--url", url)).contains("returns 302");
    assertThat(elsewhere).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--header|Authorization:|Bearer|s3cret-token",
        "--header|s3cret-token",
        "--header|Token: s3cret-token\r\nHost: a",
        "--url|--header=Token:s3cret-token",
        "--timeout|--header=Token:s3cret-token"
      })
  void aMistypedHeaderIsRefusedAndNotPrinted(String arguments) {
    assertThat(refusal((Object[]) (project + "|" + arguments).split("\\|")))
        .contains("Could not check")
        .doesNotContain("s3cret");
  }
}
