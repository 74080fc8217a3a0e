package io.openliberty.guides.inventory;

import jakarta.ws.rs.client.WebTarget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentIT extends DocumentChecks {

  /** The three hosts lead to a 200, a 400 and a 404. */
  @ParameterizedTest
  @ValueSource(strings = {"localhost", "two words", "localhost:1"})
  void visitAndListRespondAsDocumented(String host) {
    WebTarget systems = SERVER.path("inventory/systems");

    assertDocumented("get", "/inventory/systems/{hostname}", systems.path(host).request().get());
    assertDocumented("get", "/inventory/systems", systems.request().get());
  }
}
