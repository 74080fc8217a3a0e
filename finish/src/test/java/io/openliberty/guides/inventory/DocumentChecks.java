package io.openliberty.guides.inventory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.format.PatternFormat;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.WebTarget;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Tests that compare any running service with its OpenAPI document. DocumentIT inherits them. */
abstract class DocumentChecks {

  static final WebTarget SERVER =
      ClientBuilder.newClient().target("http://localhost:" + System.getProperty("server.port"));

  private static final Path DIRECTORY = Path.of("target/liberty/wlp/usr/servers/defaultServer");
  private static final JsonMapper JSON = new JsonMapper();

  // By itself, the validator rejects mail to private domains, and durations such as PT0.5S.
  private static final Dialect DIALECT =
      Dialect.builder(Dialects.getDraft202012())
          .format(PatternFormat.of("email", "[^@\\s]+@[^@\\s]+", "format.email"))
          .build();
  private static final SchemaRegistryConfig FORMATS =
      SchemaRegistryConfig.builder()
          .formatAssertionsEnabled(true)
          .strict("duration", false)
          .build();
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(DIALECT, with -> with.schemaRegistryConfig(FORMATS));

  @Test
  void documentHasOperations() {
    assertFalse(document().path("paths").isEmpty(), "The document is empty.");
  }

  @Test
  void libertyLoggedNoOpenApiError() throws IOException {
    String log = log();
    // CWWKZ0018I marks each start of the application. What came before was about older code.
    String latest = log.substring(log.lastIndexOf("CWWKZ0018I") + 1);
    Stream<String> entries = Stream.of(latest.split("\\R(?=\\[)"));
    assertEquals(List.of(), entries.filter(it -> it.matches("(?s).*CWWKO16\\d\\dE.*")).toList());
  }

  @Test
  void serverRunsThisProject() throws IOException {
    assertFalse(log().contains("CWWKO0221E"), "Another program had the port. Set HTTP_PORT.");
    // Liberty finds the classes through these files, which a copied target/ brings along.
    try (var links = Files.newDirectoryStream(DIRECTORY.resolve("apps"), "*.war.xml")) {
      for (Path link : links) {
        String classes = Path.of("target", "classes").toRealPath().toString();
        assertTrue(
            Files.readString(link).contains('"' + classes.replace("&", "&amp;") + '"'),
            link + " leads to another project's classes. Run mvn clean.");
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> everyGetRespondsAsDocumented() {
    JsonNode paths = document().path("paths");
    return paths.propertyNames().stream()
        .filter(path -> paths.get(path).has("get"))
        .map(path -> dynamicTest("GET " + path, () -> callWithExamples(path, paths.get(path))));
  }

  private static void callWithExamples(String path, JsonNode item) {
    String base = document().at("/servers/0/url").asString("").replaceFirst(".*?//[^/]*", "");
    WebTarget target = SERVER.path(base).path(path);
    for (JsonNode list : List.of(item.path("parameters"), item.at("/get/parameters"))) {
      for (JsonNode parameter : list.valueStream().map(DocumentChecks::follow).toList()) {
        if (parameter.path("required").asBoolean(false)) {
          String name = parameter.get("name").asString();
          String in = parameter.get("in").asString();
          JsonNode example = parameter.path("example");
          assumeFalse(!in.matches("path|query") || !example.isValueNode(), "No value for " + name);
          target =
              in.equals("path")
                  ? target.resolveTemplate(name, example.asString())
                  : target.queryParam(name, example.asString());
        }
      }
    }
    try (Response response = target.request("*/*").get()) {
      assumeFalse(List.of(401, 403).contains(response.getStatus()), "It needs credentials");
      assertDocumented("get", path, response);
    }
  }

  /** For any test's response. Spell the method and path as the document does: put, /items/{id}. */
  static void assertDocumented(String method, String path, Response response) {
    response.bufferEntity();
    String body = response.hasEntity() ? response.readEntity(String.class) : "";
    int status = response.getStatus();
    String what = "%s %s returned %d %s%n".formatted(method, path, status, body);

    JsonNode document = document();
    JsonNode responses = document.path("paths").path(path).path(method).path("responses");
    JsonNode content =
        Stream.of("" + status, status / 100 + "XX", "default")
            .filter(responses::has)
            .map(key -> follow(responses.get(key)).path("content"))
            .findFirst()
            .orElseThrow(() -> new AssertionError(what + "The document lacks that status."));
    assertEquals(content.isEmpty(), body.isEmpty(), what + "Only one of the two has a body.");
    if (body.isEmpty()) {
      return;
    }
    String type = String.valueOf(response.getMediaType()).split(";")[0];
    JsonNode media =
        Stream.of(type, type.replaceFirst("/.*", "/*"), "*/*")
            .flatMap(range -> content.propertyStream().filter(it -> names(it.getKey(), range)))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError(what + "The document lacks the media type " + type))
            .getValue();
    if (type.endsWith("json") && media.get("schema") instanceof ObjectNode schema) {
      // A $ref in the schema points into the document's components.
      JsonNode whole = schema.deepCopy().set("components", document.get("components"));
      excuseWriteOnly(whole);
      var errors = SCHEMAS.getSchema(whole).validate(JSON.readTree(body));
      assertTrue(errors.isEmpty(), what + "That does not fit its schema: " + errors);
    }
  }

  /** A write-only property, such as a password, is required only in requests. */
  private static void excuseWriteOnly(JsonNode node) {
    if (node.get("required") instanceof ArrayNode required) {
      JsonNode properties = node.path("properties");
      required.removeIf(
          name -> properties.path(name.asString()).path("writeOnly").booleanValue(false));
    }
    node.forEach(DocumentChecks::excuseWriteOnly);
  }

  /** A media type can have parameters, as in application/json;charset=UTF-8. */
  private static boolean names(String documented, String type) {
    return documented.split(";")[0].strip().equalsIgnoreCase(type);
  }

  /** The log is in the machine's encoding. Unlike readString, this takes any bytes. */
  private static String log() throws IOException {
    return new String(Files.readAllBytes(DIRECTORY.resolve("logs/messages.log")));
  }

  private static JsonNode follow(JsonNode node) {
    return node.has("$ref") ? document().at(node.get("$ref").asString().substring(1)) : node;
  }

  private static JsonNode document() {
    return JSON.readTree(SERVER.path("openapi").request("application/json").get(String.class));
  }
}
