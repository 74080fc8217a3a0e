package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Program;
import org.junit.jupiter.api.Test;

/** The checker is a project of its own, with its own tests, formatter, linter and null check. */
@OwnServer
class CheckerBuildIT {
  @Test
  void itsOwnBuildPasses() {
    assertThat(Program.maven("-f", "checker", "verify").run())
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0")
        .contains("null-check", "spotless", "0 Checkstyle violations");
  }
}
