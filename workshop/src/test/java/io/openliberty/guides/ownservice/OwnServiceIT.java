package io.openliberty.guides.ownservice;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.checker.CheckerJar;
import io.openliberty.guides.course.DevMode;
import io.openliberty.guides.course.Diff;
import io.openliberty.guides.course.Excerpt;
import io.openliberty.guides.course.Folder;
import io.openliberty.guides.course.Guide;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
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
 * Follows the second guide's text in a plain path, with one dev mode running throughout. Beside the
 * marks that {@link Guide} lists, it has {@code delete=N}, {@code exchange=N} for a request with
 * its response, and {@code run=NAME} for commands.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OwnServiceIT {

  private static final Guide GUIDE = Guide.read("own-service.adoc");
  private static final String RESOURCE = "src/main/java/com/acme/books/BookResource.java";
  private static final String PAGE = "src/main/java/com/acme/books/model/BookPage.java";
  private static final String DETAILS = "src/main/java/com/acme/books/model/BookDetails.java";
  private static final String SAVED = "src/test/resources/released-openapi.yaml";
  private static final String SERVER_ENV = "src/main/liberty/config/server.env";
  private static final String PASSED = "Integration tests finished";

  @TempDir static Path home;
  private static Folder books;
  private static DevMode devMode;
  private static Caller caller;

  @BeforeAll
  static void makeVerifyAndStartTheProject() throws Exception {
    Folder repository = Repository.copyTo(home.resolve("work/repository"));
    Commands.of(GUIDE.only("run=new")).in(repository.path()).run();
    books = new Folder(home.resolve("work/books"));

    assertThat(GUIDE.only("run=start")).isEqualTo("cd ../books\nmvn verify\nmvn liberty:dev\n");
    assertVerifies(new String[] {"verify"}, Map.of(), "GreetingIT");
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
  @ValueSource(ints = {1, 2, 3, 4, 5})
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
  void theListIsFilteredAndPaged() throws Exception {
    String post =
        "POST /api/books\nAuthorization: Bearer open-sesame\nContent-Type: application/json";
    for (String title : List.of("a", "b", "c", "d")) {
      caller.send(post, "{\"title\": \"%s\", \"genre\": \"SCIENCE\"}".formatted(title));
    }

    JsonNode page = Caller.json(caller.send("GET /api/books?genre=SCIENCE&offset=1&limit=2", ""));

    assertThat(page.findValuesAsText("title")).containsExactly("b", "c");
    assertThat(page.path("total").asInt()).isEqualTo(4);
    assertThat(Caller.json(caller.send("GET /api/books", "")).path("total").asInt()).isEqualTo(5);
    assertThat(caller.document().at("/components/schemas/BookDetails/properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("title", "genre", "pages", "bookmark", "published");
  }

  @Order(4)
  @Test
  void theLearnersTestsPass() throws Exception {
    follow(6);

    assertThat(devMode.pressEnter())
        .contains(GUIDE.only("report=6"), PASSED)
        .containsPattern("Tests run: 3,.*BookIT")
        .containsPattern("Tests run: 2,.*Skipped: 0.*BadBodiesIT");
  }

  @Order(5)
  @Test
  void theGeneratedClientCallsTheService() throws Exception {
    follow(7);
    List<String> commands = caller.withRealPort(GUIDE.only("run=client")).lines().toList();

    assertThat(commands.get(0)).isEqualTo("cd client");
    Path client = books.path().resolve("client");

    Commands.of(commands.get(1)).in(client).run();

    assertThat(Commands.of(commands.get(2)).in(client).run())
        .contains(GUIDE.only("report=7"))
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
        .contains(caller.withRealPort(GUIDE.only("report=8")));
    assertThat(CheckerJar.check(books.path(), "--strict").status()).isZero();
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

  @Order(8)
  @Test
  void theJarIsBuiltWithoutTheTokenOrTheExample() throws Exception {
    devMode.close();
    assertThat(books.read(SERVER_ENV)).contains("open-sesame");

    Commands.of(GUIDE.only("run=jar")).in(books.path()).run();

    try (ZipFile jar = new ZipFile(books.path().resolve("target/books.jar").toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        assertThat(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))
            .withFailMessage("%s holds the token", entry)
            .doesNotContain("open-sesame");
      }
    }
    try (ZipFile war = new ZipFile(books.path().resolve("target/books.war").toFile())) {
      assertThat(war.stream().map(ZipEntry::getName))
          .as("The example, which step 1 deleted after the first build")
          .anyMatch(name -> name.contains("BookResource"))
          .noneMatch(name -> name.contains("Greeting"));
    }
  }

  /** With the token in the environment alone. */
  @Order(9)
  @Test
  void aBuildServerHoldsItToTheSavedDocument() throws Exception {
    Map<String, String> environment = Map.of("API_TOKEN", "from-the-environment");
    books.delete(SERVER_ENV);
    Files.move(books.path().resolve("target/liberty/wlp/usr/servers"), home.resolve("old servers"));

    assertVerifies(Commands.goals(GUIDE.only("run=save")), environment, "BookIT");

    String saved = books.read(SAVED);
    assertThat(saved).contains("operationId: listBooks");
    books.replace(
        RESOURCE, "@Max(100) int limit", "@Max(100) int limit, @QueryParam(\"q\") String q");
    books.replace(
        PAGE, "int total) {}", "int total) { public Integer getNext() { return null; } }");
    assertVerifies(new String[] {"verify"}, environment, "CompatibilityIT");

    books.replace(PAGE, "int total", "int count");
    books.replace(RESOURCE, "@Max(100)", "@Max(50)");
    books.replace(
        RESOURCE, "Read a book\")", "Read a book\") @SecurityRequirement(name = \"token\")");
    books.replace(DETAILS, "@Size(max", "@Size(min = 3, max");
    books.replace("src/main/java/com/acme/books/model/Genre.java", "SCIENCE", "SCIENCE, POETRY");
    try (Program verify = withFreePort("verify").env(environment).start()) {
      assertThat(verify.exitStatus()).as(verify.output()).isOne();
      assertThat(verify.output())
          .contains("This breaks clients", "BookPage.total", "limit in query")
          .contains("get /api/books/{id} without authentication", "BookDetails.title")
          .contains("property genre is no longer limited to");
    }
    assertThat(books.read(SAVED)).isEqualTo(saved);
  }

  @Test
  void everyBlockIsMarkedForATest() {
    assertThat(GUIDE.blocks())
        .extracting(Guide.Block::mark)
        .allMatch(
            mark ->
                mark.matches(
                    "step=[1-7]|(change|shows)=[1-5]|exchange=[0-5]|delete=1|report=[6-8]"
                        + "|try=no-padlock|run=(new|start|client|checker|save|jar|launch)"
                        + "|existing=(feature|dependency|files)"));
  }

  /** The jar, launched as the guide says. */
  @Nested
  class Shipped extends BadBodyTests {
    private static Liberty server;

    @BeforeAll
    static void launchWithTheToken() throws Exception {
      assertThat(GUIDE.only("run=launch"))
          .isEqualTo("API_TOKEN=open-sesame HTTP_PORT=8080 java -jar target/books.jar\n");
      server = launch(Map.of("API_TOKEN", "open-sesame")).ready();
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

    @Test
    void itsDocumentHasItsPort() throws Exception {
      assertThat(caller().document().at("/servers/0/url").asText()).isEqualTo(server.url());
    }

    @Test
    void doesNotStartWithoutAToken() throws Exception {
      try (Liberty without = launch(Map.of("API_TOKEN", ""))) {
        assertThat(without.logAfterStart()).contains("api.token").doesNotContain("CWWKZ0001I");
      }
    }

    private static Liberty launch(Map<String, String> settings) throws Exception {
      Path jar = Liberty.newFolder("books").resolve("books.jar");
      return Liberty.launchJar(Files.copy(books.path().resolve("target/books.jar"), jar), settings);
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

  private static Program withFreePort(String... goals) throws Exception {
    return books.liberty(goals).with("-Dhttp.port=" + Liberty.freePort());
  }

  private static void assertVerifies(
      String[] goals, Map<String, String> environment, String ownTest) throws Exception {
    assertThat(withFreePort(goals).env(environment).run())
        .containsPattern("Tests run: [1-9].*Skipped: 0.*BadBodiesIT")
        .containsPattern("Tests run: [1-9].*Skipped: 0.*DocumentIT")
        .containsPattern("Tests run: [1-9].*Skipped: 0.*" + ownTest);
  }

  private static void assertCheckerIsSilent() {
    CheckerJar.Result result = CheckerJar.check(books.path(), "--call", "--strict");
    assertThat(result.status()).as(result.output()).isZero();
    assertThat(result.all()).isEmpty();
  }
}
