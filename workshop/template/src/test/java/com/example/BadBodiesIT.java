package com.example;

import static com.example.DocumentChecks.SERVER;
import static com.example.DocumentChecks.assertDocumented;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends bad bodies to each operation that takes a model. None of them reaches your code. */
class BadBodiesIT {

  @TestFactory
  List<DynamicTest> eachIsRejectedAsDocumented() {
    String document = SERVER.path("openapi").request("application/json").get(String.class);
    List<DynamicTest> tests = new ArrayList<>();
    for (var path : new JsonMapper().readTree(document).path("paths").properties()) {
      for (var operation : path.getValue().properties()) {
        JsonNode body = operation.getValue().path("requestBody");
        JsonNode schema = body.at("/content/application~1json/schema");
        if (schema.has("$ref") || schema.has("items")) {
          List<String> bad = new ArrayList<>(List.of("{\"a\":", "{} {}", "true", "[".repeat(500)));
          bad.addAll(body.path("required").asBoolean(true) ? List.of("", "null") : List.of());
          tests.add(
              dynamicTest(
                  operation.getKey() + " " + path.getKey(),
                  () -> bad.forEach(it -> assertRejected(operation.getKey(), path.getKey(), it))));
        }
      }
    }
    return tests;
  }

  private static void assertRejected(String method, String path, String body) {
    try (Response response =
        SERVER
            .path(path.replaceAll("\\{.*?}", "1"))
            .request()
            .header("Authorization", Token.bearer())
            .method(method.toUpperCase(Locale.ROOT), Entity.json(body))) {
      int status = response.getStatus();
      assumeFalse(
          List.of(401, 403, 404).contains(status), "It needs authentication, or another path");
      assertEquals(400, status, "The status for the body " + body);
      assertDocumented(method, path, response);
      String text = response.readEntity(String.class);
      assertTrue(text.matches(".*\"error\":\"The (body|service cannot) .*"), text);
    }
  }
}
