package io.openliberty.guides.ownservice;

import static io.openliberty.guides.ownservice.BadBodyTests.assertAnswer;
import static io.openliberty.guides.ownservice.Caller.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.course.Folder;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Program;
import io.openliberty.guides.testing.Trees;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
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
    for (String file : new String[] {"Models.java", "Parameters.java"}) {
      shop.write("src/main/java/com/acme/shop/" + file, models.read(file));
    }
    Program.maven("compile", "war:war").in(shop.path()).run();
    server = launch(SERVER_XML, Map.of());
    caller = new Caller(server.port());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/models/accepted.csv", delimiter = '|', quoteCharacter = '`')
  void readsWhatWasSent(String operation, String body, String answer) throws Exception {
    assertThat(json(post(caller, operation, body)))
        .isEqualTo(Trees.json((answer == null ? body : answer).replace('\'', '"')));
  }

  @Test
  void keepsEveryDigit() throws Exception {
    String cost = "{\"cost\":12345678901234567890.100}";

    assertAnswer(post(caller, "edition", cost), 200, cost);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/models/bad-members.csv", delimiter = '|', quoteCharacter = '`')
  void namesABadMember(String operation, String body, String member, String rule) throws Exception {
    assertRefuses(post(caller, operation, body), member, rule);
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
          payment | {'kind':'card','digits':1.5}   |
          hidden  | {'years':[1.5]}                |
          hidden  | {'copies':1e30}                |
          hidden  | {'copies':1e99999}             |
          hidden  | {'size':'tiny'}                |
          hidden  | []                             |
          """)
  void passesOnAModelsOwnRuleAndNoneOfJavasWords(String operation, String body, String rule)
      throws Exception {
    assertAnswer(post(caller, operation, body), 400, wholeBody(rule == null ? UNREADABLE : rule));
  }

  @Test
  void logsWhyAModelCannotBeRead() throws Exception {
    assertAnswer(post(caller, "uncreatable", "{}"), 400, wholeBody(UNREADABLE));

    assertThat(server.messages()).containsPattern("JSON-B refused a body: .*Uncreatable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"throws", "breaks-its-rule"})
  void keepsABugsDetailsFromTheCaller(String operation) throws Exception {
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
    "day, 2020-02-29, 2021-02-29, must be a date",
    "at, 2020-01-01T10:00:00Z, 2020-01-01, must be a time with an offset",
    "due, 2020-01-01T10:00:01-02:00, 2020-01-01T10:00:00, must be a time with an offset",
    "loan, PT1H, P1W, must be a duration",
    "id, 123e4567-e89b-12d3-a456-426614174000, 1-1-1-1-1, must be a UUID",
    "cost, 1.50, cheap, must be a number",
    "size, SMALL, small, 'must be one of [SMALL, LARGE]'",
    "signed, false, yes, must be true or false",
    "copies, 2, 1.5, must be a whole number of at most 32 bits",
    "copies, 1, 0, must be greater than or equal to 1",
    "rack, R1, top, must be R and a number",
    "per-page, 3, 0, must be greater than or equal to 1"
  })
  void convertsAQueryParameterOrNamesIt(String name, String good, String bad, String rule)
      throws Exception {
    assertThat(json(get("?" + name + "=" + good)).get(0).asText()).contains(good);
    assertThat(get("?" + name + "=" + bad).statusCode()).isEqualTo(400);
    assertThat(json(get("?" + name + "=" + bad)).at("/fields/" + name).asText()).startsWith(rule);
  }

  @Test
  void convertsHeadersPathsAndLists() throws Exception {
    String date = "must be a date, such as 2024-12-31";

    assertAnswer(get("\nX-Since: 2020-01-01"), 200, "[\"2020-01-01\"]");
    assertRefuses(get("\nX-Since: today"), "X-Since", date);
    assertAnswer(get("/on/2020-01-01?also=2020-01-02"), 200, "[\"2020-01-01\",0,[\"2020-01-02\"]]");
    assertRefuses(get("/on/2020-01-01?also=2020-01-02&also=x"), "also", date);
    assertRefuses(get("/shelf/0"), "number", "must be greater than or equal to 1");
    assertAnswer(get("/on/today"), 404, "{\"error\":\"Not Found\"}");
  }

  @ParameterizedTest
  @CsvSource({
    "~1api~1greeting/put, 200 400 413 415",
    "~1api~1greeting/get, 200",
    "~1api~1parameters/get, 200 400",
    "~1api~1parameters~1shelf~1{number}/get, 200 400",
    "~1api~1parameters~1plain/get, 200"
  })
  void documentsTheRefusalsThatCanHappen(String operation, String statuses) throws Exception {
    JsonNode responses = caller.document().at("/paths/" + operation + "/responses");

    assertThat(responses.fieldNames()).toIterable().containsExactlyInAnyOrder(statuses.split(" "));
    assertThat(server.log()).doesNotContain("CWWKO16");
  }

  @Test
  void worksAndRefusesWithOpenApiTurnedOffAndALowerLimit() throws Exception {
    shop.write("off.xml", shop.read(SERVER_XML).replace("<feature>mpOpenAPI-4.1</feature>", ""));

    try (Liberty off = launch("off.xml", Map.of("BODY_MAX_BYTES", "50"))) {
      Caller without = new Caller(off.port());
      assertThat(without.send("GET /openapi", "").statusCode()).isEqualTo(404);
      assertAnswer(post(without, "edition", "{'copies':1.5}"), 400, wholeBody(UNREADABLE));
      assertThat(post(without, "edition", " ".repeat(51)).statusCode()).isEqualTo(413);
      assertThat(without.send("GET /api/parameters?day=x", "").statusCode()).isEqualTo(400);
      assertAnswer(post(without, "edition", "{'copies':1}"), 200, "{\"copies\":1}");
    }
  }

  private static Liberty launch(String serverXml, Map<String, String> settings) {
    Path war = shop.path().resolve("target/shop.war");
    return Liberty.launch("shop", shop.path().resolve(serverXml), war, settings).ready();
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

  private static void assertRefuses(HttpResponse<String> answer, String field, String rule) {
    assertAnswer(
        answer,
        400,
        "{\"error\":\"The request is not valid.\",\"fields\":{\"%s\":\"%s\"}}"
            .formatted(field, rule));
  }
}
