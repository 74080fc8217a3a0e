package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.checker.CheckerJar;
import io.openliberty.guides.course.DevMode;
import io.openliberty.guides.course.Diff;
import io.openliberty.guides.course.Excerpt;
import io.openliberty.guides.course.Folder;
import io.openliberty.guides.course.Guide;
import io.openliberty.guides.testing.Liberty;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows the second guide's text, with one dev mode running throughout. Beside the marks that
 * {@link Guide} lists, it has {@code delete=N}, {@code exchange=N} for a request with its answer,
 * and {@code run=NAME} for commands.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OwnServiceIT {

  private static final Guide GUIDE = Guide.read("own-service.adoc");
  private static final String RESOURCE = "src/main/java/com/acme/books/BookResource.java";
  private static final String SERVER_ENV = "src/main/liberty/config/server.env";
  private static final String PASSED = "Integration tests finished";

  @TempDir static Path home;
  private static Folder books;
  private static DevMode devMode;
  private static Caller caller;

  @BeforeAll
  static void makeVerifyAndStartTheProject() throws Exception {
    Folder repository = Repository.copyTo(home.resolve("my work/repository"));
    Commands.of(GUIDE.only("run=new")).in(repository.path()).run();
    books = new Folder(home.resolve("my work/books"));

    assertThat(GUIDE.only("run=start")).isEqualTo("cd ../books\nmvn verify\nmvn liberty:dev\n");
    assertVerifies(Map.of(), "GreetingIT");
    startDevMode();
  }

  private static void startDevMode() throws Exception {
    devMode = new DevMode(books);
    devMode.awaitReady();
    caller = new Caller(devMode.port());
  }

  @AfterAll
  static void stopDevMode() {
    if (devMode != null) {
      devMode.close();
    }
  }

  @Order(1)
  @Test
  void theNewProjectIsSound() throws Exception {
    new Reload(books).awaitLast();

    caller.replay(GUIDE.only("exchange=0"));
    assertCheckerIsSilent();
  }

  @Order(2)
  @ParameterizedTest(name = "step {0}")
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void eachStepDoesWhatItShows(int step) throws Exception {
    String shown = GUIDE.only("shows=" + step);
    assertThat(Excerpt.isIn(devMode.document(), shown)).isFalse();

    follow(step);

    devMode.awaitDocument(shown);
    assertThat(devMode.get("/openapi").body().lines())
        .containsAll(shown.lines().toList())
        .noneMatch(line -> line.contains("Greeting"));
    for (Guide.Block exchange : GUIDE.marked("exchange=" + step)) {
      caller.replay(exchange.text());
    }
    assertCheckerIsSilent();
  }

  @Order(3)
  @Test
  void theNamedExamplesAreAccepted() throws Exception {
    JsonNode body = caller.document().at("/paths/~1api~1books/post/requestBody");
    JsonNode examples = body.at("/content/application~1json/examples");
    String post =
        "POST /api/books\nAuthorization: Bearer open-sesame\nContent-Type: application/json";

    assertThat(body.path("required").asBoolean()).isTrue();
    assertThat(examples).hasSize(2);
    for (JsonNode example : examples) {
      assertThat(caller.send(post, example.get("value").toString()).statusCode()).isEqualTo(201);
    }
  }

  @Order(4)
  @Test
  void theLearnersTestsPass() throws Exception {
    follow(7);

    assertThat(devMode.pressEnter())
        .contains(GUIDE.only("report=7"), PASSED)
        .containsPattern("Tests run: 3,.*BookIT");
  }

  @Order(5)
  @Test
  void theGeneratedClientCallsTheService() throws Exception {
    follow(8);
    List<String> commands = caller.withRealPort(GUIDE.only("run=client")).lines().toList();

    Commands.of(commands.get(0)).in(books.path()).run();

    assertThat(Commands.of(commands.get(1)).in(books.path()).run())
        .contains(GUIDE.only("report=8"))
        .doesNotContain("[WARNING]", "[ERROR]");
  }

  @Order(6)
  @Test
  void theCheckersCommandsFindNothing() throws Exception {
    List<String> commands = GUIDE.only("run=checker").lines().toList();
    Path repository = books.path().resolveSibling("repository");
    // That is the command with which CheckerJar builds it.
    assertThat(commands.get(0)).isEqualTo("mvn -q -f checker package");
    Path target = Files.createDirectories(repository.resolve("checker/target"));
    Files.copy(CheckerJar.path(), target.resolve("checker.jar"));

    assertThat(Commands.of(commands.get(1)).in(repository).run())
        .contains(caller.withRealPort(GUIDE.only("report=9")));
    assertThat(CheckerJar.check(books.path()).status()).isZero();
  }

  @Order(7)
  @Test
  void theSuggestedMistakesAreCaught() throws Exception {
    String sound = books.read(RESOURCE);
    String padlock = "Remove a book\")\n  @SecurityRequirement(name = \"token\")";

    books.replace(RESOURCE, padlock, "Remove a book\")");
    books.replace(RESOURCE, "addBook(@Valid ", "addBook(");
    new Reload(books).awaitLast();
    try {
      assertThat(devMode.pressEnter())
          .contains(GUIDE.only("try=no-padlock"))
          .doesNotContain(PASSED);
      assertThat(CheckerJar.check(books.path(), "--call").output()).contains("@Valid", "addBook");
    } finally {
      books.write(RESOURCE, sound);
    }
  }

  /** With the token in the environment alone. */
  @Order(8)
  @Test
  void aBuildServerVerifiesIt() throws Exception {
    devMode.close();
    books.delete(SERVER_ENV);
    Files.move(books.path().resolve("target/liberty/wlp/usr/servers"), home.resolve("old servers"));
    books.write("src/main/java/com/acme/books/Probe.java", BadBodyTests.PROBE);

    assertThat(GUIDE.only("run=verify")).isEqualTo("mvn verify\n");
    assertVerifies(Map.of("API_TOKEN", "from-the-environment"), "BookIT");
  }

  @Test
  void everyBlockIsMarkedForATest() {
    assertThat(GUIDE.blocks())
        .extracting(Guide.Block::mark)
        .allMatch(
            mark ->
                mark.matches(
                    "step=[1-8]|(change|shows)=[1-6]|exchange=[0-6]|delete=1|report=[7-9]"
                        + "|try=no-padlock|run=(new|start|client|checker|verify)"
                        + "|existing=(feature|dependency)"));
  }

  /** The war that the build made. */
  @Nested
  class Deployed extends BadBodyTests {
    private static Liberty server;

    @BeforeAll
    static void launchWithSettings() {
      server = launch(Map.of("API_TOKEN", "open-sesame", "API_VERSION", "2.5.0")).ready();
    }

    @AfterAll
    static void stop() {
      if (server != null) {
        server.close();
      }
    }

    @Override
    Caller caller() {
      return new Caller(server.port());
    }

    @Override
    String log() {
      return server.messages();
    }

    @Test
    void theEnvironmentOverridesTheVersion() throws Exception {
      assertThat(caller().document().at("/info/version").asText()).isEqualTo("2.5.0");
    }

    @Test
    void doesNotStartWithoutAToken() {
      try (Liberty without = launch(Map.of("API_TOKEN", ""))) {
        assertThat(without.logAfterStart()).contains("api.token").doesNotContain("CWWKZ0001I");
      }
    }

    private static Liberty launch(Map<String, String> settings) {
      return Liberty.launch(
          "books",
          books.path().resolve("src/main/liberty/config/server.xml"),
          books.path().resolve("target/books.war"),
          settings);
    }
  }

  /** Makes a step's changes in the guide's order. Typing a diff must give the file beneath it. */
  private static void follow(int step) throws Exception {
    GUIDE.marked("delete=" + step).forEach(list -> list.text().lines().forEach(books::delete));
    Map<String, String> diffs = GUIDE.files("change=" + step);
    assertThat(GUIDE.listings(step)).isNotEmpty();
    assertThat(GUIDE.listings(step).keySet()).containsAll(diffs.keySet());
    for (Guide.Block listing : GUIDE.marked("step=" + step)) {
      String file = listing.title();
      if (Files.exists(books.path().resolve(file))) {
        assertThat(diffs).containsKey(file);
        assertThat(Diff.apply(diffs.get(file), books.read(file))).isEqualTo(listing.text());
      }
      books.write(file, listing.text());
      if (file.equals(SERVER_ENV)) {
        devMode.close();
        startDevMode();
      }
    }
    new Reload(books).awaitLast();
  }

  private static void assertVerifies(Map<String, String> environment, String ownTest)
      throws Exception {
    assertThat(books.liberty("verify", "-Dhttp.port=" + Liberty.freePort()).env(environment).run())
        .containsPattern("Tests run: [1-9].*Skipped: 0.*DocumentIT")
        .containsPattern("Tests run: [1-9].*Skipped: 0.*" + ownTest);
  }

  private static void assertCheckerIsSilent() {
    CheckerJar.Result result = CheckerJar.check(books.path(), "--call");
    assertThat(result.status()).as(result.output()).isZero();
    assertThat(result.findings()).isEmpty();
  }
}
