package io.openliberty.guides.ownservice;

import static io.openliberty.guides.ownservice.BadBodyTests.assertAnswer;
import static io.openliberty.guides.ownservice.Caller.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.course.Folder;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Trees;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A new project with models and parameters that the guide lacks. Here, JSON has single quotes. */
class OrdinaryModelsIT {

  private static final String SERVER_XML = "src/main/liberty/config/server.xml";
  private static final String UNREADABLE = "The service cannot read this body.";

  private static Folder shop;
  @AutoClose private static Liberty server;
  private static Caller caller;

  @BeforeAll
  static void buildAndLaunch() throws Exception {
    shop = Repository.newProject("com.acme.shop");
    Folder models = new Folder(Path.of("src/test/resources/models"));
    for (String name : List.of("Accounts", "Configured", "Models", "Parameters", "Shipments")) {
      shop.write("src/main/java/com/acme/shop/" + name + ".java", models.read(name + ".java"));
    }
    Program.maven("compile", "war:war").in(shop.path()).run();
    server = launch(Map.of());
    caller = new Caller(server.port());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/models/accepted.csv", delimiter = '|', quoteCharacter = '`')
  void readsWhatWasSent(String operation, String body, String answer) throws Exception {
    assertThat(json(post(caller, operation, body)))
        .isEqualTo(Trees.json((answer == null ? body : answer).replace('\'', '"')));
  }

  @Test
  void takesBackWhatItSent() throws Exception {
    String driver = caller.send("GET /api/models/driver", "").body();

    assertThat(driver).contains("09.03.1985", "[UTC]", "21.50 EUR", "\"Y\"", "1,234.50", "-0.0");
    assertAnswer(post(caller, "driver", driver), 200, driver);
  }

  @Test
  void takesFloatsAndDoublesHoweverTheyArePrinted() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      double price = Math.scalb(random.nextDouble(), random.nextInt(2000) - 1000);
      double weight = Math.scalb(random.nextDouble(), random.nextInt(200) - 100);
      String format = List.of("%s", "%.17g", "%.20e").get(round % 3);
      String body =
          String.format(
              Locale.ROOT, "{'price':" + format + ",'weight':" + format + "}", price, weight);

      JsonNode read = json(post(caller, "edition", body));

      assertThat(read.path("price").asDouble()).as(body).isEqualTo(price);
      assertThat((float) read.path("weight").asDouble()).as(body).isEqualTo((float) weight);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "merge-patch | {\"north\":null}",
        "json-patch | [{\"op\":\"add\",\"path\":\"/north\",\"value\":null}]"
      })
  void keepsTheNullsOfAPatch(String type, String patch) throws Exception {
    String head = "POST /api/models/patch\nContent-Type: application/" + type + "+json";

    assertAnswer(caller.send(head, patch), 200, patch);
  }

  @Test
  void namesSeveralProblemsAndNoPropertyThatIsRight() throws Exception {
    String many = "{'in_stock':1.5,'size':'tiny','price':true,'authors':[{}],'day':'x'}";
    String one = "{'insured':'Y','van':'small','wage':'1 EUR','born':'soon'}";

    assertThat(json(post(caller, "edition", many)).get("fields").fieldNames())
        .toIterable()
        .containsExactly("authors[0].name", "day", "in_stock", "price", "size");
    assertRejects(post(caller, "driver", one), "born", "cannot be read");
  }

  /** An operation, a body just below the size limit, and a part of the response. */
  static Stream<Arguments> costlyBodies() {
    String longText = "€" + "x".repeat(1_000_000);
    String deep = "{'previous':".repeat(98) + "{'%s':'%s'}" + "}".repeat(98);
    String legs = "{'by':'sea','port':'a','then':[".repeat(45) + "]}".repeat(45);
    String longKey = "{'teams':{'" + longText + "':[" + "{'name':''},".repeat(199) + "{}]}}";
    String branch = "{'branches':{'" + "€".repeat(1000) + "':";
    String longPaths =
        branch.repeat(49) + "{'sizes':[" + "0,".repeat(199) + "0]}" + "}}".repeat(49);
    return Stream.of(
        arguments("edition", deep.formatted("day", longText), "is too large"),
        arguments("edition", "{'due':'" + longText + "'}", "must be a valid OffsetDateTime"),
        arguments("hidden", "{'cost':'" + "9".repeat(1_000_000) + "'}", "is too large"),
        arguments("shipment", "{'weights':" + listOf("1e9999") + "}", "is too large"),
        arguments("shipment", "{'counts':" + listOf("0") + "}", "over 200 constraints"),
        arguments("shipment", "{'counts':" + listOf("1") + "}", "[1,1,"),
        arguments("shipment", "{'route':" + legs + "}", "\"then\":[]"),
        arguments("edition", "{'extras':{'a':" + listOf("[[[[[]]]]]") + "}}", "[[[[[]]]]]"),
        arguments("edition", longKey, "a very long name"),
        arguments("tree", longPaths, "must be greater than or equal to 1"),
        arguments(
            "account", "{'interest':'" + "9".repeat(1_000_000) + "','balance':-1}", "negative"),
        arguments("drivers", listOf("{'insured':'Y'}"), "65001"),
        arguments("drivers", listOf("{}"), "more than 100000 objects"));
  }

  private static String listOf(String item) {
    return "[" + (item + ",").repeat(1_040_000 / (item.length() + 1)) + item + "]";
  }

  /** The server has a heap of 256 MB. */
  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("costlyBodies")
  void survivesACostlyBody(String operation, String body, String words) throws Exception {
    assertThat(post(caller, operation, body).body().contains(words)).isTrue();
    assertAnswer(post(caller, "edition", "{}"), 200, "{}");
  }

  @Test
  void keepsEveryDigit() throws Exception {
    String cost = "{\"cost\":12345678901234567890.100}";

    assertAnswer(post(caller, "edition", cost), 200, cost);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/models/bad-properties.csv", delimiter = '|', quoteCharacter = '`')
  void namesABadProperty(String operation, String body, String path, String rule) throws Exception {
    assertRejects(post(caller, operation, body), path, rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          edition | {'span':{'from':'2020-01-02','to':'2020-01-01'}} | A span cannot end before it starts.
          hidden  | {'span':{}}                    | A span needs a start.
          edition | {'span':{'from':'2020-01-02'}} |
          hidden  | []                             | The body must be a valid Edition.
          number  | 1.5                            | The body must be a valid int.
          object  | []                             | The body must be a valid JsonObject.
          """)
  void passesOnAModelsOwnRuleAndNoneOfJavasWords(String operation, String body, String rule)
      throws Exception {
    assertAnswer(post(caller, operation, body), 400, wholeBody(rule == null ? UNREADABLE : rule));
  }

  @Test
  void logsWhyAModelCannotBeRead() throws Exception {
    assertAnswer(post(caller, "uncreatable", "{}"), 400, wholeBody(UNREADABLE));

    assertThat(server.messages()).containsPattern("JSON-B .*Cannot read a body: .*Uncreatable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"throws", "breaks-its-rule"})
  void keepsABugsDetailsFromTheClient(String operation) throws Exception {
    assertAnswer(
        post(caller, operation, "{}"),
        500,
        "{\"error\":\"The service failed. Its log says why.\"}");
    assertThat(server.messages()).contains("A request failed.");
  }

  @Test
  void boundsABodysSizeItsDepthAndTheAnswer() throws Exception {
    String largest = "{}" + " ".repeat((1 << 20) - 2);
    String deepest = "{'previous':".repeat(99) + "{}" + "}".repeat(99);

    assertAnswer(
        post(caller, "edition", largest + " "),
        413,
        "{\"error\":\"The body is larger than 1048576 bytes.\"}");
    assertAnswer(post(caller, "edition", largest), 200, "{}");
    assertThat(post(caller, "edition", "{'previous':" + deepest + "}").body()).contains("too deep");
    assertThat(post(caller, "edition", deepest).statusCode()).isEqualTo(200);
    String flood = "{'years':[" + "0.5,".repeat(200_000) + "1]}";
    assertThat(json(post(caller, "edition", flood)).get("fields")).hasSize(20);
  }

  @ParameterizedTest
  @CsvSource({
    "POST /api/models/edition, Content-Type: json, is malformed",
    "PUT /api/greeting, Content-Type: json, is malformed",
    "GET /api/greeting, Accept: json, is malformed",
    "POST /api/models/upload, Content-Type: multipart/form-data, not encoded",
    "POST /api/models/edition, 'Content-Type: application/json\nContent-Encoding: gzip', not encoded"
  })
  void answersABadHeaderInJson(String request, String header, String words) throws Exception {
    HttpResponse<String> answer = caller.send(request + "\n" + header, "{}");

    assertThat(answer.statusCode()).isEqualTo(400);
    assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/json");
    assertThat(json(answer).get("error").asText()).contains(words);
    assertThat(json(answer).get("fields")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "day, 2020-02-29, 2021-02-29, must be a valid LocalDate",
    "at, 2020-01-01T10:00:00Z, 2020-01-01, must be a valid Instant",
    "due, 2020-01-01T10:00:01+02:00, 2020-01-01T10:00:00, must be a valid OffsetDateTime",
    "loan, PT1H, P1W, must be a valid Duration",
    "zone, Europe/Oslo, Mars, must be a valid ZoneId",
    "id, 123e4567-e89b-12d3-a456-426614174000, 1-1-1-1-1, must be a valid UUID",
    "cost, 1.50, cheap, must be a valid BigDecimal",
    "cost, 2, 1e999999999, must be a valid BigDecimal",
    "size, SMALL, small, 'must be one of [SMALL, LARGE]'",
    "signed, false, yes, must be a valid Boolean",
    "order, ASC, up, 'must be one of [ASC, DESC]'",
    "row, a, ab, must be a valid Character",
    "cost, 3, 1e-999999999, must be a valid BigDecimal",
    "copies, 2, 1.5, must be a valid Integer",
    "copies, 1, 0, must be greater than or equal to 1",
    "rack, R1, top, must be R and a number",
    "per-page, 3, 0, must be greater than or equal to 1"
  })
  void convertsAQueryParameterOrNamesIt(String name, String good, String bad, String rule)
      throws Exception {
    assertThat(json(get("?" + name + "=" + good)).get(0).asText()).contains(good);
    assertAnswer(get("?" + name + "="), 200, "[]");
    assertThat(get("?" + name + "=" + bad).statusCode()).isEqualTo(400);
    assertThat(json(get("?" + name + "=" + bad)).at("/fields/" + name).asText()).startsWith(rule);
  }

  @Test
  void readsBooleansAndEmptyValuesAsClientsWriteThem() throws Exception {
    String form = "POST /api/parameters/form\nContent-Type: application/x-www-form-urlencoded";

    assertAnswer(get("?order=desc"), 200, "[\"DESC\"]");
    assertAnswer(get("?copies=%20"), 200, "[]");
    assertAnswer(get("?signed=True"), 200, "[\"true\"]");
    assertAnswer(caller.send(form, "gift=on&count=&days=&note="), 200, "[true,0,7,\"\"]");
  }

  @Test
  void convertsHeadersPathsAndLists() throws Exception {
    String date = "must be a valid LocalDate";

    assertAnswer(get("\nX-Since: 2020-01-01"), 200, "[\"2020-01-01\"]");
    assertRejects(get("\nX-Since: today"), "X-Since", date);
    assertAnswer(get("/on/2020-01-01?also=2020-01-02"), 200, "[\"2020-01-01\",0,[\"2020-01-02\"]]");
    assertRejects(get("/on/2020-01-01?also=2020-01-02&also=x"), "also", date);
    assertRejects(get("/shelf/0"), "number", "must be greater than or equal to 1");
    assertAnswer(get("/on/today"), 404, "{\"error\":\"Not Found\"}");
  }

  @ParameterizedTest
  @CsvSource({"~1api~1greeting/put, 200 400 413 415", "~1api~1greeting/get, 200 400"})
  void documentsTheErrorsThatCanHappen(String operation, String statuses) throws Exception {
    JsonNode responses = caller.document().at("/paths/" + operation + "/responses");

    assertThat(responses.fieldNames()).toIterable().containsExactlyInAnyOrder(statuses.split(" "));
    assertThat(server.log()).doesNotContain("CWWKO16");
  }

  @Test
  void worksAndRejectsWithoutADocumentAndWithALowerLimit() throws Exception {
    var settings = Map.of("MP_OPENAPI_SCAN_DISABLE", "true", "BODY_MAX_BYTES", "50");

    try (Liberty off = launch(settings)) {
      Caller without = new Caller(off.port());
      assertThat(without.document().path("paths")).isEmpty();
      assertRejects(post(without, "edition", "{'copies':1.5}"), "copies", "must be a valid Long");
      assertThat(post(without, "edition", " ".repeat(51)).statusCode()).isEqualTo(413);
      assertThat(without.send("GET /api/parameters?day=x", "").statusCode()).isEqualTo(400);
      assertAnswer(post(without, "edition", "{'copies':1}"), 200, "{\"copies\":1}");
    }
  }

  @Test
  void followsTheNamesAndAdaptersThatJsonbIsConfiguredWith() throws Exception {
    String setting = "MP_OPENAPI_EXTENSIONS_SMALLRYE_PROPERTY_NAMING_STRATEGY";
    String visit = "{'bed_size':'small','has_paid':'Y','price':'9 EUR','room_number':1}";

    try (Liberty snakeCase = launch(Map.of(setting, "LOWER_CASE_WITH_UNDERSCORES"))) {
      Caller to = new Caller(snakeCase.port());
      assertAnswer(post(to, "visit", visit), 200, visit.replace('\'', '"'));
      assertRejects(post(to, "visit", "{}"), "room_number", "is required");
      assertRejects(
          post(to, "visit", "{'room_number':0}"),
          "room_number",
          "must be greater than or equal to 1");
      assertRejects(
          post(to, "visit", visit.replace("small", "huge")),
          "bed_size",
          "must be one of [small, large]");
    }
  }

  private static Liberty launch(Map<String, String> settings) {
    Path war = shop.path().resolve("target/shop.war");
    return Liberty.launch("shop", shop.path().resolve(SERVER_XML), war, settings).ready();
  }

  private static HttpResponse<String> post(Caller to, String operation, String body)
      throws Exception {
    String head = "POST /api/models/" + operation + "\nContent-Type: application/json";
    return to.send(head, body.replace('\'', '"'));
  }

  private static HttpResponse<String> get(String rest) throws Exception {
    return caller.send("GET /api/parameters" + rest, "");
  }

  private static String wholeBody(String error) {
    return "{\"error\":\"" + error + "\",\"fields\":{}}";
  }

  private static void assertRejects(HttpResponse<String> answer, String field, String rule) {
    assertAnswer(
        answer,
        400,
        "{\"error\":\"The request is not valid.\",\"fields\":{\"%s\":\"%s\"}}"
            .formatted(field, rule));
  }
}
