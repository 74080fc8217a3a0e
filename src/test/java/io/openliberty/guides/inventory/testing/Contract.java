package io.openliberty.guides.inventory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Schemas;
import io.openliberty.guides.testing.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An OpenAPI document, as a judge of responses and a list of the responses still to be seen. */
public final class Contract {
  public static final Set<String> SEEN_IN_THIS_RUN = ConcurrentHashMap.newKeySet();

  /** Headers of HTTP, CORS and Liberty's tracing. Any other that is sent must be documented. */
  private static final String PLUMBING =
      "(?i)content-(type|length|language)|date|connection|transfer-encoding|vary|access-control-.*|:status"
          + "|io.openliberty.trace";

  private final JsonNode document;
  private final Schemas schemas;
  private final Set<String> seen;

  public Contract(JsonNode document, Set<String> seen) {
    this.document = document;
    this.schemas = new Schemas(document);
    this.seen = seen;
  }

  /** Fails unless the document allows this status, media type, headers and body. */
  public void check(String method, String path, Reply reply) {
    String what = method + " " + path + " answered " + reply.status();
    JsonNode operation = pathItem(path).path(method.toLowerCase(Locale.ROOT));
    if (operation.isMissingNode()) {
      assertThat(reply.status()).as("%s, but is not documented", what).isIn(401, 403, 404, 405);
      checkBody(what, document.at("/components/responses/BadRequest/content"), reply);
      return;
    }
    JsonNode response = resolve(operation.at("/responses/" + reply.status()));
    assertThat(response.isObject())
        .as("%s, an undocumented status: %s", what, reply.body())
        .isTrue();
    checkHeaders(what, response.path("headers"), reply);
    checkBody(what, response.path("content"), reply);
    seen.add(operation.path("operationId").asText() + " " + reply.status());
  }

  /** The documented operations and statuses that no response has matched. */
  public List<String> unseen() {
    List<String> unseen = new ArrayList<>();
    for (JsonNode operation : document.path("paths").findParents("operationId")) {
      operation
          .path("responses")
          .fieldNames()
          .forEachRemaining(
              status -> unseen.add(operation.path("operationId").asText() + " " + status));
    }
    unseen.removeAll(seen);
    return unseen;
  }

  private JsonNode pathItem(String path) {
    return document.path("paths").properties().stream()
        .filter(entry -> path.matches(entry.getKey().replaceAll("\\{\\w+}", ".+")))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Trees.json("{}"));
  }

  private void checkHeaders(String what, JsonNode documented, Reply reply) {
    Map<String, String> left = new Reply(0, reply.headers(), "").headers();
    for (Map.Entry<String, JsonNode> entry : documented.properties()) {
      JsonNode header = resolve(entry.getValue());
      String value = left.remove(entry.getKey());
      if (value == null) {
        assertThat(header.path("required").asBoolean())
            .as("%s without the header %s", what, entry.getKey())
            .isFalse();
      } else {
        String json = value.matches("-?\\d+") ? value : Trees.of(value).toString();
        assertThat(schemas.violations(header.path("schema"), json))
            .as("%s with a bad header %s", what, entry.getKey())
            .isEmpty();
      }
    }
    assertThat(left.keySet())
        .as("%s with an undocumented header", what)
        .allMatch(name -> name.matches(PLUMBING));
  }

  private void checkBody(String what, JsonNode content, Reply reply) {
    if (content.isMissingNode()) {
      assertThat(reply.body()).as("%s with an undocumented body", what).isEmpty();
      return;
    }
    String type = reply.headers().getOrDefault("Content-Type", "").split(";")[0];
    assertThat(content.has(type))
        .as("%s with the undocumented media type '%s'", what, type)
        .isTrue();
    assertThat(schemas.violations(content.path(type).path("schema"), reply.body()))
        .as("%s with a body that breaks its schema", what)
        .isEmpty();
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
  }
}
