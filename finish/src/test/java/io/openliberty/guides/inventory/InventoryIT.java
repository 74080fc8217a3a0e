package io.openliberty.guides.inventory;

import static io.openliberty.guides.inventory.DocumentIT.SERVER;
import static io.openliberty.guides.inventory.DocumentIT.assertDocumented;

import jakarta.ws.rs.client.WebTarget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers that the document's own examples do not bring about. */
class InventoryIT {

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "two words", "localhost:1"})
  void visitAndListAnswerAsDocumented(String host) {
    WebTarget systems = SERVER.path("inventory/systems");

    assertDocumented("get", "/inventory/systems/{hostname}", systems.path(host).request().get());
    assertDocumented("get", "/inventory/systems", systems.request().get());
  }
}
