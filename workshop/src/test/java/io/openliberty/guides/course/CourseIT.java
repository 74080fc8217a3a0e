package io.openliberty.guides.course;

import static io.openliberty.guides.course.Folder.FILTER;
import static io.openliberty.guides.course.Folder.PACKAGE;
import static io.openliberty.guides.course.Folder.RESOURCE;
import static io.openliberty.guides.course.Folder.SETTINGS;
import static io.openliberty.guides.course.Folder.TESTS;
import static io.openliberty.guides.course.Folder.YAML;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Trees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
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

/** Follows the guide's text in a copy of {@code start/}, with one dev mode running throughout. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CourseIT {

  private static final Guide GUIDE = Guide.read("guide.adoc");
  private static final Map<String, String> AFTER_4 = GUIDE.sourcesAfter(4);

  /** A report starts so only when the checker has run and has had nothing to say. */
  private static final String FOUR_DONE = GUIDE.only("report=4");

  private static final String VISIT_RESPONSES =
      "/paths/~1inventory~1systems~1{hostname}/get/responses";

  @TempDir static Path repository;
  private static Folder start;
  private static DevMode devMode;
  private static String firstRun;
  private static QuickReport quickReport;

  @BeforeAll
  static void startDevMode() throws Exception {
    start = Folder.copyWorkshopTo(repository);
    new Folder(Path.of("../checker")).copyProjectTo(repository.resolve("checker"));
    devMode = new DevMode(start);
    devMode.awaitReady();
    firstRun = devMode.pressEnter();
    quickReport = new QuickReport(start);
  }

  @AfterAll
  static void stopDevMode() throws Exception {
    if (devMode != null) {
      devMode.close();
    }
    if (quickReport != null) {
      quickReport.close();
    }
  }

  @Order(1)
  @Test
  void theFirstEnterBuildsTheCheckerAndPassesUnlessStepsAreRequired() throws Exception {
    assertThat(firstRun)
        .contains("Building the checker", GUIDE.only("report=0"), "tests finished")
        .containsPattern("Tests run: [1-9].*Skipped: 0.*EndpointIT");
    assertThat(report()).startsWith(GUIDE.only("report=0"));
    assertDocumentShows(0);
    assertThat(devMode.get("/inventory/systems").body()).contains("\"total\":1");

    try (Program strict =
        Program.maven("failsafe:integration-test", "failsafe:verify", "-Dit.test=ProgressIT")
            .with("-Dsteps.required=true", "-Dhttp.port=" + devMode.port())
            .in(start.path())
            .start()) {
      assertThat(strict.exitStatus()).isOne();
      assertThat(strict.output())
          .contains("Next is step 1.")
          .doesNotContain("Building the checker");
    }
  }

  @Order(2)
  @ParameterizedTest(name = "step {0}")
  @ValueSource(ints = {1, 2, 3, 4})
  void eachStepIsMetInTurnAndTheCheckerIsSilent(int step) throws Exception {
    start.setSources(GUIDE.sourcesAfter(step));

    assertThat(report())
        .startsWith(GUIDE.only("report=" + step))
        .contains("[x] " + step, "Next is step " + (step + 1));
    assertDocumentShows(step);
    assertThat(Excerpt.isIn(devMode.document(), excerpt(step % 4 + 1))).isEqualTo(step == 4);
    JsonNode notFound = devMode.document().at(VISIT_RESPONSES + "/404");
    assertThat(Trees.yaml(GUIDE.only("try=no-description")).get("404").equals(notFound))
        .isEqualTo(step < 3);
    assertThat(Excerpt.isIn(devMode.document(), GUIDE.only("try=overview"))).isEqualTo(step >= 3);
  }

  @Order(3)
  @Test
  void stepFivePassesAndThenCatchesARenamedProperty() throws Exception {
    start.setSources(AFTER_4);
    devMode.awaitAfter(() -> start.catchUp(5).run(), "Tests compilation was successful");
    report();
    assertThat(devMode.pressEnter())
        .contains(GUIDE.only("report=5"), "Failures: 0, Errors: 0, Skipped: 0", "tests finished");
    assertThat(report()).startsWith(GUIDE.only("report=5"));

    String model = PACKAGE + "model/InventoryList.java";
    start.write(model, Diff.apply(GUIDE.only("try=rename"), start.read(model)));
    report();
    assertThat(devMode.pressEnter()).contains(GUIDE.only("try=misfit").strip(), "tests failed");

    start.catchUp(5).run();
    assertThat(report()).contains("Next is step 5.", "The test does not pass");
  }

  @Test
  void filesFromTheReleasedListingsPassTheirSteps() throws Exception {
    Guide released = Guide.read(Path.of("src/test/resources/course/released-listings.adoc"));

    start.setSources(released.sourcesAfter(4));

    assertThat(report()).startsWith(FOUR_DONE);
  }

  @Test
  void filesFromTheLaterReleasedListingsPassAllFiveSteps() throws Exception {
    Guide released = Guide.read(Path.of("src/test/resources/course/released-listings-2.adoc"));
    start.setSources(AFTER_4);

    devMode.awaitAfter(
        () -> start.setSources(released.sourcesAfter(5)), "Tests compilation was successful");
    report();

    assertThat(devMode.pressEnter())
        .contains(GUIDE.only("report=5"), "tests finished")
        .containsPattern("Tests run: 3,.*InventoryIT");
    start.setSources(AFTER_4);
  }

  @Test
  void aMistakeIsDiagnosedAndFailsTheRun() throws Exception {
    start.setSources(AFTER_4);
    start.replace(SETTINGS, "OASFilter", "OasFilter");
    assertThat(devMode.pressEnter())
        .containsPattern("(?s)Fix this first.*InventoryOasFilter.*Integration tests failed")
        .contains(SETTINGS);

    start.setSources(AFTER_4);
    start.replace(YAML, "\n    get:", "\n\tget:");
    assertThat(report()).startsWith("Fix this first").contains(YAML, "tab");
  }

  @Test
  void aHintIsShownAboveTheProgress() throws Exception {
    start.setSources(AFTER_4);
    start.write(SETTINGS, start.read(SETTINGS) + "\nmp.openapi.scan=true\n");

    assertThat(report())
        .startsWith("[wrong-setting] hint")
        .contains(FOUR_DONE)
        .doesNotContain("--call", "--strict");
  }

  @Test
  void withoutTheCheckerProgressIsStillReported() throws Exception {
    Files.move(repository.resolve("checker"), repository.resolve("away"));
    try {
      start.setSources(AFTER_4);
      assertThat(report())
          .startsWith(
              "Diagnosing mistakes needs the whole repository: ../checker is missing.\n\n"
                  + FOUR_DONE);
      assertThat(quickReport.of(start, Liberty.freePort())).contains("does not respond on port");

      start.replace(SETTINGS, "OASFilter", "OasFilter");
      assertThat(report()).startsWith("Fix this first").contains("The document is empty.");
    } finally {
      Files.move(repository.resolve("away"), repository.resolve("checker"));
    }
  }

  @Test
  void ownWordsAndWindowsHabitsPass() throws Exception {
    Map<String, String> own = GUIDE.sourcesAfter(4);
    Pattern prose = Pattern.compile("((?:summary|[dD]escription|title)(?: = |\\())\"[^\"]*\"");
    own.replaceAll((file, text) -> prose.matcher(text).replaceAll("$1\"Mes mots à moi\""));
    own.put(SETTINGS, "\uFEFF" + own.get(SETTINGS).replace("\n", "\r\n"));
    own.remove(YAML);
    own.put(YAML.replace("yaml", "yml"), "\uFEFFtags:\r\n  - name: Hôtes\r\n");

    start.setSources(own);

    assertThat(report()).startsWith(FOUR_DONE);
    assertThat(devMode.document().at("/info/title").asText()).isEqualTo("Mes mots à moi");
    assertThat(devMode.document().at("/tags/0/name").asText()).isEqualTo("Hôtes");
  }

  @Test
  void halfDoneStepsNameWhatIsLeft() throws Exception {
    start.setSources(AFTER_4);
    // The filter replaces this info, and has the same version by chance.
    start.write(YAML, "openapi: 3.0.3\ninfo:\n  title: My own title\n  version: 1.0.0\n");
    assertThat(report()).contains("3 of 5", "In " + YAML, "Nothing from this file reaches");

    start.replace(RESOURCE, "\"5XX\"", "\"502\"");
    start.replace(FILTER, "+ port", "+ 9080");
    assertThat(report()).contains("[ ] 1", "[x] 2", "[ ] 3", "needs a 5XX (or a 502 and a 504)");
  }

  @Test
  void theFilterFillsMissingDescriptionsAndLeavesReferencesAlone() throws Exception {
    start.setSources(AFTER_4);
    start.replace(
        RESOURCE,
        "description = \"The host sent an invalid response (502), or timed out (504).\",",
        "");
    start.append(
        YAML,
        """
              responses:
                "503":
                  $ref: '#/components/responses/Busy'
        components:
          responses:
            Busy:
              description: Try later.
        """);

    assertThat(report()).startsWith(FOUR_DONE);
    JsonNode document = devMode.document();
    JsonNode visit = document.at(VISIT_RESPONSES);
    assertThat(visit.valueStream().map(response -> response.path("description").asText()))
        .containsExactlyInAnyOrder(
            "The host's properties.", "The hostname is malformed.", "Not Found", "Status 5XX");
    assertThat(document.at("/paths/~1inventory~1properties/get/responses/503")).hasSize(1);
  }

  @Test
  void returningNullHidesAnOperation() throws Exception {
    start.setSources(GUIDE.sourcesAfter(3));

    start.write(FILTER, Diff.apply(GUIDE.only("try=hide"), start.read(FILTER)));

    assertThat(report()).startsWith(GUIDE.only("report=3"));
    assertThat(devMode.document().findValuesAsText("operationId"))
        .containsExactlyInAnyOrder("listContents", "getPropertiesForHost");
    assertThat(devMode.get("/inventory/properties").statusCode()).isEqualTo(200);
  }

  @Test
  void aCompleteFileReplacesTheAnnotations() throws Exception {
    start.setSources(AFTER_4);
    assertThat(report()).startsWith(FOUR_DONE);
    JsonNode merged = devMode.document();
    assertThat(GUIDE.only("try=export")).contains("-o " + YAML + " http://localhost:9080/openapi");

    start.write(YAML, devMode.get("/openapi").body());
    start.append(SETTINGS, GUIDE.only("try=no-scan"));
    // Scanning would bring in the first change, and only the filter can undo the second.
    start.replace(RESOURCE, "\"List the visited hosts\"", "\"Not scanned\"");
    start.replace(YAML, "title: Inventory App", "title: Not filtered");

    assertThat(report()).startsWith(FOUR_DONE);
    assertThat(devMode.document()).isEqualTo(merged);
  }

  @Test
  void theExercisesSolutionsGiveTheResultsShown() throws Exception {
    Guide teaching = Guide.read("teaching.adoc");
    start.setSources(AFTER_4);
    String visit = "{hostname}:\n    get:\n      tags: [Inventory]\n";

    teaching.files("solution=1").forEach(start::write);
    start.replace(YAML, visit, visit + teaching.only("solution=2"));
    teaching.files("solution=3").forEach(start::write);
    start.append(SETTINGS, teaching.only("try=reader"));

    assertThat(report()).startsWith(FOUR_DONE);
    for (int exercise = 1; exercise <= 3; exercise++) {
      devMode.awaitDocument(teaching.only("result=" + exercise));
    }
    devMode.get("/inventory/systems/localhost");
    assertThat(devMode.get("/inventory/hostnames?prefix=l").body()).isEqualTo("[\"localhost\"]");
  }

  @Test
  void catchUpGoesBothWaysWhileDevModeRuns() throws Exception {
    start.setSources(AFTER_4);
    start.replace(RESOURCE, "public class", "public clas");
    start.write(TESTS + "DocumentIT.java", "Half typed");

    for (int step : new int[] {0, 4}) {
      start.catchUp(step).run();
      assertThat(report()).startsWith(GUIDE.only("report=" + step));
    }
  }

  /** Liberty's annotation cache would remember the half, and the endpoint would stay 404. */
  @ParameterizedTest(name = "{0} ms into the restart")
  @ValueSource(ints = {5, 15, 25, 40})
  void aRestartThatSawHalfAClassIsMadeGoodByTheNext(int millis) throws Exception {
    start.setSources(AFTER_4);
    assertThat(report()).startsWith(FOUR_DONE);
    String built = RESOURCE.replace("src/main/java", "target/classes").replace(".java", ".class");
    byte[] whole = Files.readAllBytes(start.path().resolve(built));

    devMode.awaitStartAfter(() -> start.write(built, ""));
    Thread.sleep(millis);
    Files.write(start.path().resolve(built), whole);
    start.append(SETTINGS, "# One more restart.\n");

    assertThat(report()).startsWith(FOUR_DONE);
    assertThat(devMode.get("/inventory/systems").statusCode()).isEqualTo(200);
  }

  @Nested
  class Visits extends VisitTests {

    Visits() {
      super(devMode);
    }

    @BeforeAll
    static void settle() throws Exception {
      start.setSources(AFTER_4);
      assertThat(report()).startsWith(FOUR_DONE);
    }
  }

  private static String report() throws Exception {
    return quickReport.of(start, devMode.port());
  }

  private static void assertDocumentShows(int step) throws Exception {
    String served = devMode.get("/openapi").body();
    assertThat(served.lines()).containsAll(excerpt(step).lines().toList());
    assertThat(Excerpt.isIn(devMode.document(), excerpt(step))).as(served).isTrue();
  }

  private static String excerpt(int step) {
    return GUIDE.only("shows=" + step).replace("9080", String.valueOf(devMode.port()));
  }
}
