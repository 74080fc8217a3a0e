package io.openliberty.guides.ownservice;

import static io.openliberty.guides.ownservice.Caller.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Schemas;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the finished service, and so the template, takes bad requests. */
abstract class BadBodyTests {

  private static final String POST = "POST /api/books\nAuthorization: Bearer open-sesame";
  private static final String POST_JSON = POST + "\nContent-Type: application/json";
  private static final String BOOK = "{\"title\": \"Émile\", \"genre\": \"FICTION\"}";

  abstract Caller caller();

  /** But for nulls and future dates, whose rules the guide gives in words. */
  @Test
  void takesExactlyTheBodiesThatItsSchemaAllows() throws Exception {
    JsonNode document = caller().document();
    Schemas schemas = new Schemas(document);
    JsonNode details = document.at("/components/schemas/BookDetails");
    Map<String, String> good =
        Map.of("title", "'a'", "genre", "'SCIENCE'", "pages", "7", "published", "'2000-02-29'");
    List<String> values =
        List.of(
            """
            ''|' '|'12'|'FICTION'|'fiction'|'%s'|'%<sx'|true|[]|['FICTION']|{}|{'a':1}|\
            0|1|-1|1.5|2.0|1e2|10000|10001|4294967303|1e400|\
            '1999-12-31'|'1999-02-29'|'1999-1-1'|'31.12.1999'|'1999-12-31T00:00:00Z'"""
                .formatted("x".repeat(200))
                .split("\\|"));
    Random random = new Random(1);

    for (int round = 0; round < 300; round++) {
      Map<String, String> members = new TreeMap<>(good);
      String field = List.copyOf(members.keySet()).get(round % members.size());
      members.put(field, values.get(random.nextInt(values.size())));
      members.keySet().removeIf(name -> name.equals(field) && random.nextInt(15) == 0);
      String body =
          members.entrySet().stream()
              .map(member -> "'" + member.getKey() + "':" + member.getValue())
              .collect(joining(",", "{", "}"))
              .replace('\'', '"');

      HttpResponse<String> answer = caller().send(POST_JSON, body);

      boolean allowed = schemas.violations(details, body).isEmpty();
      assertThat(answer.statusCode()).as(body + answer.body()).isEqualTo(allowed ? 201 : 400);
      JsonNode promised =
          document.at("/components/schemas/" + (allowed ? "Book" : "InvalidRequest"));
      assertThat(schemas.violations(promised, answer.body())).isEmpty();
      if (!allowed) {
        assertThat(json(answer).get("fields").fieldNames()).toIterable().containsExactly(field);
        assertThat(json(answer).get("fields").get(field).asText())
            .matches("(size )?must .*|is required|cannot be read.*");
      }
    }
  }

  static Stream<Arguments> wholeBodies() {
    String malformed = "is not well-formed JSON";
    return Map.of(
            "is missing",
            List.of("", " \n", "null"),
            "must be a valid BookDetails",
            List.of("[]", "5", "true", "[" + BOOK + "]"),
            malformed,
            List.of("{", "{title: 'a'}", BOOK + "x", BOOK + BOOK),
            "is nested too deep, repeats a property, or has a vast number",
            List.of("[".repeat(5_000), "1".repeat(5_000), "1e99999999999", "{\"a\":1,\"a\":2}"))
        .entrySet()
        .stream()
        .flatMap(kind -> kind.getValue().stream().map(body -> Arguments.of(kind.getKey(), body)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("wholeBodies")
  void saysWhatIsWrongWithAWholeBody(String cause, String body) throws Exception {
    assertAnswer(
        caller().send(POST_JSON, body),
        400,
        "{\"error\":\"The body " + cause + ".\",\"fields\":{}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16"})
  void rejectsOtherEncodings(String charset) throws Exception {
    assertAnswer(
        caller().send(POST_JSON, BodyPublishers.ofString(BOOK, Charset.forName(charset))),
        400,
        "{\"error\":\"The body is not in UTF-8, or not encoded as its headers say.\",\"fields\":{}}");
  }

  @Test
  void passesOverAByteOrderMarkNullsAndUnknownFields() throws Exception {
    String body =
        "\uFEFF" + BOOK.replace("}", ", \"pages\": null, \"id\": -1, \"more\": [{}]}\r\n");

    JsonNode book = json(caller().send(POST + "\nContent-Type: Application/JSON", body));

    assertThat(book.fieldNames()).toIterable().containsExactly("genre", "id", "title");
    assertThat(book.get("title").asText()).isEqualTo("Émile");
    assertThat(book.get("id").asLong()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "POST /api/books, Content-Type: text/plain, 415, Unsupported Media Type",
    "POST /api/books, Accept: */*, 415, Unsupported Media Type",
    "PUT /api/books/first, Content-Type: application/json, 404, Not Found",
    "PUT /api/books, Content-Type: application/json, 405, Method Not Allowed"
  })
  void answersOtherMistakesInJson(String request, String header, int status, String error)
      throws Exception {
    String head = POST.replace("POST /api/books", request) + "\n" + header;

    assertAnswer(caller().send(head, BOOK), status, "{\"error\":\"" + error + "\"}");
  }

  @ParameterizedTest
  @CsvSource({
    "Bearer, 401",
    "Bearer open, 401",
    "Bearer open-sesame2, 401",
    "Basic open-sesame, 401",
    "open-sesame, 401",
    "bearer open-sesame, 400"
  })
  void looksAtTheTokenBeforeTheBody(String credentials, int status) throws Exception {
    String head = POST_JSON.replace("Bearer open-sesame", credentials);

    assertThat(caller().send(head, "{").statusCode()).isEqualTo(status);
  }

  @Test
  void wordsAConstraintInTheClientsLanguage() throws Exception {
    JsonNode answer =
        json(caller().send(POST_JSON + "\nAccept-Language: de", BOOK.replace("Émile", "")));

    assertThat(answer.at("/fields/title").asText()).startsWith("darf nicht leer sein");
  }

  static void assertAnswer(HttpResponse<String> answer, int status, String body) {
    assertThat(answer.body()).isEqualTo(body);
    assertThat(answer.statusCode()).isEqualTo(status);
    assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/json");
  }
}
