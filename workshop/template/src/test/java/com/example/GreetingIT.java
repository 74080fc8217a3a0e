package com.example;

import static com.example.DocumentChecks.SERVER;
import static com.example.DocumentChecks.assertDocumented;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.core.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GreetingIT {

  private static final String PATH = "/api/greeting";

  @Test
  void keepsANewGreeting() {
    String before = get();

    put("{\"text\":\"Good morning!\"}", 200);

    assertEquals("{\"text\":\"Good morning!\"}", get());
    put(before, 200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"text\":\" \"}", "{\"text\":5}"})
  void namesABadProperty(String body) {
    String response = put(body, 400);

    assertTrue(response.contains("\"fields\":{\"text\":"), response);
  }

  private static String get() {
    return SERVER.path(PATH).request("application/json").get(String.class);
  }

  private static String put(String body, int expectedStatus) {
    try (Response response = SERVER.path(PATH).request("application/json").put(Entity.json(body))) {
      assertDocumented("put", PATH, response);
      assertEquals(expectedStatus, response.getStatus());
      return response.readEntity(String.class);
    }
  }
}
