package io.openliberty.guides.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.condition.OS;

/** Runs the commands of a recipe as they stand, but for the port, and checks what comes of them. */
final class Procedures {
  private final RunningSamples samples;

  Procedures(RunningSamples samples) {
    this.samples = samples;
  }

  void run(Recipe recipe) throws IOException {
    List<String> commands = recipe.commands();
    switch (recipe.toString()) {
      case "requests.adoc#file-upload" -> {
        upload(commands, samples.server(Sample.BASIC).url());
        garbleACaption();
        uploadAnotherType();
      }
      case "parameters.adoc#forms" -> postAForm(recipe);
      case "publishing.adoc#build-time" -> buildTheDocument(commands);
      case "publishing.adoc#per-version" -> buildTheOldVersion(commands);
      case "security.adoc#tokens" -> callWithAToken(commands);
      case "static-file.adoc#splitting" -> joinFiles(commands);
      case "publishing.adoc#client" -> generateAClient(commands);
      default -> throw new AssertionError("No test runs the commands of " + recipe);
    }
  }

  static void upload(List<String> commands, String url) throws IOException {
    Path folder = Liberty.newFolder("upload");
    byte[] picture = new byte[3_000_000];
    new Random(1).nextBytes(picture);
    Files.write(folder.resolve("cover.png"), picture);

    String receipt = shell(folder, url, commands);

    assertThat(Trees.json(receipt))
        .isEqualTo(
            Trees.of(Map.of("fileName", "cover.png", "bytes", picture.length, "caption", "Émile")));
    assertThat(
            shell(
                folder,
                url,
                List.of("curl -s -w %{http_code} -F caption=a http://localhost:9080/api/covers")))
        .isEqualTo("{\"detail\":\"The form has no part named file.\"}400");
  }

  /** The encoding lists two types of image, and nothing enforces that. */
  private void uploadAnotherType() throws IOException {
    Path folder = Liberty.newFolder("upload");
    Files.writeString(folder.resolve("a.txt"), "text");
    String command = "curl -sS -F 'file=@a.txt;type=text/plain' http://localhost:9080/api/covers";

    assertThat(shell(folder, samples.server(Sample.BASIC).url(), List.of(command)))
        .contains("\"bytes\":4");
  }

  private void garbleACaption() throws IOException {
    Path folder = Liberty.newFolder("upload");
    String garbling = "curl -s -F caption=Émile http://localhost:9080/api/requests/captions";
    assertThat(shell(folder, samples.server(Sample.PITFALLS).url(), List.of(garbling)))
        .endsWith("mile")
        .doesNotContain("É");
  }

  private void postAForm(Recipe recipe) throws IOException {
    Path folder = Liberty.newFolder("form");
    String garbling =
        "curl -s --data-urlencode name=Émile http://localhost:9080/api/parameters/form";

    String printed = shell(folder, samples.server(Sample.BASIC).url(), recipe.commands());

    assertThat(recipe.text()).contains("That prints `" + printed + "`");
    assertThat(shell(folder, samples.server(Sample.PITFALLS).url(), List.of(garbling)))
        .endsWith("mile")
        .doesNotContain("É");
  }

  /** First without each thing that the page asks for, then with them all. */
  private void buildTheDocument(List<String> commands) throws IOException {
    Path folder = new SampleProject(Sample.BASIC).folder();
    String command = commands.get(0);

    // The project comes compiled, and these two runs only show what is missed.
    String goal = command.replace(" compile ", " ");
    shell(folder, "", List.of(goal.replaceFirst("-DconfigProperties=\\S+", "")));
    JsonNode bare = generated(folder, "openapi.yaml");
    assertThat(bare.findValues("X-Paginated")).as("what the filter replaces").isNotEmpty();
    assertThat(bare.at("/components").has("headers")).as("what the reader adds").isFalse();
    assertThat(bare.has("webhooks")).as("what the static file adds").isFalse();
    assertThatThrownBy(() -> shell(folder, "", List.of(goal.replaceFirst("-Dapi\\S+", ""))))
        .hasMessageContaining("SRCFG00014");

    Files.move(
        folder.resolve("src/main/webapp/META-INF/openapi.yaml"),
        folder.resolve("src/main/resources/META-INF/openapi.yaml"));
    shell(folder, "", commands);

    ObjectNode served = samples.document(Sample.BASIC).deepCopy();
    served.remove("servers");
    assertThat(Trees.difference("served", served, "built", generated(folder, "openapi.json")))
        .isEmpty();
  }

  private static void buildTheOldVersion(List<String> commands) throws IOException {
    Path folder = new SampleProject(Sample.TWO_VERSIONS).folder();

    shell(folder, "", commands);

    JsonNode document = generated(folder, "v1.yaml");
    assertThat(document.get("paths").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("/api/v1/name", "/api/languages");
    assertThat(document.at("/components/schemas").fieldNames())
        .toIterable()
        .containsExactly("FullName");
  }

  private static JsonNode generated(Path project, String name) throws IOException {
    return Trees.yaml(Files.readString(project.resolve("target/generated").resolve(name)));
  }

  /**
   * The sample's server is already started as the first listing says, so only dev mode is left out.
   */
  private void callWithAToken(List<String> commands) throws IOException {
    SampleServer server = samples.server(Sample.SECURITY);
    Path folder = server.project().folder();
    String start =
        commands
            .get(0)
            .replace("mvn liberty:dev", "sh -c 'cat \"$MP_JWT_VERIFY_PUBLICKEY_LOCATION\"'");

    assertThat(shell(folder, server.url(), List.of(start))).contains("BEGIN PUBLIC KEY");
    assertThat(shell(folder, server.url(), commands.subList(1, commands.size())))
        .isEqualTo("ada has no loans.");
  }

  private void joinFiles(List<String> commands) throws IOException {
    SampleProject project = new SampleProject(Sample.SPLIT);

    shell(project.folder(), "", commands);

    SampleServer server = samples.deploy(project);
    JsonNode document = Web.document(server.url());
    assertThat(document.get("paths").fieldNames()).toIterable().containsExactly("/hours/weekdays");
    assertThat(document.findValuesAsText("$ref")).containsExactly("#/components/schemas/Hours");
    assertThat(document.at("/components/schemas/Hours/properties").fieldNames())
        .toIterable()
        .containsExactly("opens", "closes");
    assertThat(server.log()).doesNotContain("CWWKO");
  }

  private void generateAClient(List<String> commands) throws IOException {
    Path folder = new SampleProject(Sample.BASIC).folder();
    String url = samples.server(Sample.BASIC).url();

    shell(folder, url, commands);

    Path api = folder.resolve("target/client/src/main/java/org/openapitools/client/api");
    assertThat(Files.readString(api.resolve("DefaultApi.java")))
        .as("what the generator makes of format: binary")
        .containsPattern("uploadCover\\([^,]* File ")
        .contains("File exportCatalog(");

    // The build's own JARs stand in for the Jackson that the generated pom names.
    String classes = folder.resolve("target/client/target/classes").toString();
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                classes,
                SampleProject.RESOURCES.resolve("client/UseClient.java").toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    assertThat(Program.java("-cp", classPath, "UseClient", url).run().lines())
        .containsExactly("Emma", "4242");
  }

  /** With the JDK, the Maven and the local repository that run the tests. */
  private static String shell(Path folder, String url, List<String> commands) throws IOException {
    assumeFalse(OS.WINDOWS.isCurrentOs(), "The commands are for a POSIX shell");
    Path script =
        Files.writeString(
            folder.resolve("commands.sh"),
            String.join("\n", commands).replace("http://localhost:9080", url));
    String java = System.getProperty("java.home");
    return Program.of("sh", "-e", script.toString())
        .in(folder)
        .env(
            Map.of(
                "PATH",
                "%s/bin:%s/bin:%s"
                    .formatted(java, System.getProperty("maven.home"), System.getenv("PATH")),
                "JAVA_HOME",
                java,
                "MAVEN_OPTS",
                System.getenv().getOrDefault("MAVEN_OPTS", "")
                    + " -Dmaven.repo.local="
                    + System.getProperty("maven.repo.local")))
        .run();
  }
}
