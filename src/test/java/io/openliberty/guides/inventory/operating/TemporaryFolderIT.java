package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Large bodies wait in the temporary folder, which a full disk or a cleaner can take away. */
@OwnServer
class TemporaryFolderIT {

  @Test
  void withoutItOnlyLargeBodiesFailAndOnlyUntilItIsBack() throws IOException {
    Path folder = Servers.temporaryFolder();
    Map<String, String> large = Map.of("java.class.path", "x".repeat(100_000));
    try (Api api = Servers.api();
        FakeHost host = new FakeHost(FakeHost.json(Trees.of(large).toString()))) {
      Path away = Files.move(folder, Path.of(folder + " away"));
      try {
        api.report("large", large).expectProblem(503, "no room");
        api.visit(host).expectProblem(503, "no room");
        api.report("small", Map.of("os.name", "Linux")).expect(201);
      } finally {
        Files.move(away, folder);
      }

      api.report("large", large).expect(201);
      assertThat(api.visit(host).expect(200).json()).isEqualTo(Trees.of(large));
      assertThat(folder).isDirectoryNotContaining("glob:**/body*");
    }
  }
}
