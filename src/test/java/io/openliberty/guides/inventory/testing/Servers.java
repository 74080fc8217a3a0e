package io.openliberty.guides.inventory.testing;

import io.openliberty.guides.testing.Liberty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The servers that tests share, since each takes seconds to start. Each starts on first use. */
public final class Servers {
  /** Dev mode sets this property when it runs the tests against its own server. */
  public static final String DEV_PORT = "liberty.http.port";

  public static final Duration TIMEOUT = Duration.ofSeconds(2);

  private static Liberty main;
  private static Path temporaryFolder;
  private static Cluster cluster;

  private Servers() {}

  /** SQLite and no token, as a newcomer runs it. Only for tests marked {@link OwnServer}. */
  public static synchronized Liberty main() {
    if (main == null) {
      main =
          Service.launch(
              "main",
              Map.of(
                  "INVENTORY_SYSTEM_TIMEOUT",
                  TIMEOUT.toString(),
                  "JDK_JAVA_OPTIONS",
                  "'-Djava.io.tmpdir=" + temporaryFolder() + "'"));
    }
    return main.ready();
  }

  /** That of {@link #main} alone, so a test may take it away for a while. */
  public static synchronized Path temporaryFolder() {
    try {
      if (temporaryFolder == null) {
        temporaryFolder = Liberty.newFolder("tmp");
      }
      return temporaryFolder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The API of dev mode's server if there is one, which may hold anything, or else of ours. */
  public static Api api() {
    String devPort = System.getProperty(DEV_PORT);
    return devPort == null
        ? new Api(main().url(), null)
        : new Api("http://localhost:" + devPort, System.getenv("INVENTORY_TOKEN"));
  }

  public static synchronized Cluster cluster() {
    if (cluster == null) {
      cluster = new Cluster();
    }
    return cluster;
  }
}
