package io.openliberty.guides.inventory.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Contract;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Web;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Runs last, and fails if the document promises a response that no test has received. */
@OwnServer
@Order(Integer.MAX_VALUE)
class CoverageIT {
  @Test
  void everyDocumentedResponseWasSeen() {
    assertAllSeen(new Contract(Web.document(Servers.main().url()), Contract.SEEN_IN_THIS_RUN));
  }

  static void assertAllSeen(Contract contract) {
    assertThat(contract.unseen()).as("Documented, but no test received it").isEmpty();
  }
}
