package io.openliberty.guides.inventory.testing;

import io.openliberty.guides.testing.Liberty;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The inventory as this build made it, launched so that it can visit nothing but loopback. */
public final class Service {
  public static final Path WAR = Path.of("target/inventory.war").toAbsolutePath();
  public static final Path STATIC_DOCUMENT = Path.of("src/main/static-spec/META-INF/openapi.yaml");

  private static final Path SERVER_XML = Path.of("src/main/liberty/config/server.xml");

  private Service() {}

  /** Launches it with these environment variables. */
  public static Liberty launch(String name, Map<String, String> settings) {
    return launch(name, WAR, settings);
  }

  public static Liberty launch(String name, Path war, Map<String, String> settings) {
    return Liberty.launch(name, SERVER_XML, war, confined(settings));
  }

  /** Launches the {@code inventory.jar} that lies in the folder. */
  public static Liberty launchJar(Path folder, Map<String, String> settings) throws IOException {
    return Liberty.launchJar(folder.resolve("inventory.jar"), confined(settings));
  }

  private static Map<String, String> confined(Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(Map.of("INVENTORY_SYSTEM_ALLOWED", "127.0.0.0/9,::1"));
    all.putAll(settings);
    return all;
  }
}
