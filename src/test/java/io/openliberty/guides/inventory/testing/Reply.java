package io.openliberty.guides.inventory.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openliberty.guides.testing.Trees;
import java.util.Map;
import java.util.TreeMap;

/** A response of the API, read whole. Header names match in any case. */
public record Reply(int status, Map<String, String> headers, String body) {
  public Reply {
    Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(headers);
    headers = anyCase;
  }

  public JsonNode json() {
    return Trees.json(body);
  }

  public Reply expect(int expected) {
    assertThat(status).as("status, with the body %s", body).isEqualTo(expected);
    return this;
  }

  /** Expects a problem whose detail has these words, and shows nothing of the server's insides. */
  public Reply expectProblem(int expected, String words) {
    JsonNode problem = expect(expected).json();
    assertThat(problem.path("status").asInt()).isEqualTo(expected);
    assertThat(problem.path("detail").asText())
        .contains(words)
        .isEqualTo(problem.path("error").asText())
        .doesNotContainPattern("Exception|RESTEASY|jakarta\\.|io\\.openliberty");
    return this;
  }
}
