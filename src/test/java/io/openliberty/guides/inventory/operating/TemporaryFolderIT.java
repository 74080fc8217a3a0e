package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.FakeHost;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Service;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large bodies wait in the temporary folder, which a full disk or a cleaner can take away. */
@OwnServer
class TemporaryFolderIT {

  @Test
  void withoutItOnlyLargeBodiesFailAndOnlyUntilItIsBack(@TempDir Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("tmp"));
    Map<String, String> large = Map.of("java.class.path", "x".repeat(100_000));
    try (Liberty server =
            Service.launch("tmp", Map.of("JDK_JAVA_OPTIONS", "'-Djava.io.tmpdir=" + folder + "'"))
                .ready();
        Api api = new Api(server.url(), null);
        FakeHost host = new FakeHost(FakeHost.json(Trees.of(large).toString()))) {
      Path away = Files.move(folder, parent.resolve("away"));

      api.report("large", large).expectProblem(503, "no room");
      api.visit(host).expectProblem(503, "no room");
      api.report("small", Map.of("os.name", "Linux")).expect(201);

      Files.move(away, folder);
      api.report("large", large).expect(201);
      assertThat(api.visit(host).expect(200).json()).isEqualTo(Trees.of(large));
      assertThat(folder).isDirectoryNotContaining("glob:**/body*");
    }
  }
}
