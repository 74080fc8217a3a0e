package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.client.AddressPolicy;
import io.openliberty.guides.inventory.model.Text;
import io.openliberty.guides.inventory.store.Database;
import io.openliberty.guides.inventory.store.Engine;
import io.openliberty.guides.inventory.system.ExposedProperties;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;

/** The service's settings. Their defaults are in microprofile-config.properties and server.xml. */
public final class Settings {
  private static final String ORIGIN = "https?://([a-z0-9._-]+|\\[[0-9a-f:]+])(:\\d{1,5})?";

  private final Config config;

  public Settings(Config config) {
    this.config = config;
  }

  /** Reads the settings that nothing else reads at start, so that a bad one is not found late. */
  void checkAll() {
    systemPort();
    token();
    publicUrl();
    allowedOrigins();
  }

  /** Whether the service has its server to itself, and so may end it. The jar sets this. */
  boolean standalone() {
    return config.getOptionalValue("inventory.standalone", Boolean.class).orElse(false);
  }

  String httpHost() {
    return required("http.host", Function.identity());
  }

  int httpPort() {
    return required("http.port", this::port);
  }

  public int systemPort() {
    return optional("inventory.system.port", this::port).orElseGet(this::httpPort);
  }

  Duration timeout() {
    return required("inventory.system.timeout", this::duration);
  }

  AddressPolicy allowed() {
    return required("inventory.system.allowed", AddressPolicy::parse);
  }

  ExposedProperties exposed() {
    return required("inventory.properties.exposed", ExposedProperties::parse);
  }

  public Optional<String> token() {
    return optional("inventory.token", Settings::bearerToken);
  }

  /** The origins whose pages may call the API. The cors element in server.xml has the same. */
  public List<String> allowedOrigins() {
    List<String> origins =
        new ArrayList<>(List.of("http://127.0.0.1:" + httpPort(), "http://[::1]:" + httpPort()));
    optional("inventory.cors.origins", Settings::origins).ifPresent(origins::addAll);
    return origins;
  }

  /** The address that callers use, without a final slash. */
  public Optional<String> publicUrl() {
    return optional("inventory.public.url", Settings::baseUrl);
  }

  Database openDatabase() {
    String user = optional("inventory.db.user", Function.identity()).orElse(null);
    // Not stripped like the others: spaces may be part of it.
    String password = config.getOptionalValue("inventory.db.password", String.class).orElse(null);
    // Maven runs Liberty in target/, and names the project to keep the data out of there.
    Path project = optional("inventory.project", Path::of).orElse(Path.of(""));
    Path home = optional("inventory.home", project::resolve).orElse(project);
    return required("inventory.db.url", url -> new Database(Engine.of(url, user, password, home)));
  }

  private <T> T required(String name, Function<String, T> parser) {
    return optional(name, parser).orElseThrow(() -> new StartupException(name, "it is empty"));
  }

  private <T> Optional<T> optional(String name, Function<String, T> parser) {
    try {
      return config
          .getOptionalValue(name, String.class)
          .map(String::strip)
          .filter(text -> !text.isEmpty())
          .map(parser);
    } catch (IllegalArgumentException e) {
      throw new StartupException(name, String.valueOf(e.getMessage()));
    }
  }

  private int port(String text) {
    return convert(text, Integer.class, 1, 65535, "a port from 1 to 65535");
  }

  private Duration duration(String text) {
    String expected = "a duration from PT0.001S to PT2M, such as PT3S";
    return convert(text, Duration.class, Duration.ofMillis(1), Duration.ofMinutes(2), expected);
  }

  /**
   * MicroProfile Config converts, but its complaint would not say what a right value looks like.
   */
  private <T extends Comparable<T>> T convert(
      String text, Class<T> type, T least, T most, String expected) {
    try {
      T value = config.getConverter(type).orElseThrow().convert(text);
      check(value.compareTo(least) >= 0 && value.compareTo(most) <= 0, "out of range");
      return value;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Text.quote(text) + " is not " + expected, e);
    }
  }

  private static String bearerToken(String text) {
    check(text.matches("\\p{Graph}+"), "a token must be printable ASCII without spaces");
    return text;
  }

  private static String baseUrl(String text) {
    check(
        text.matches("(?i)" + ORIGIN + "(/[\\w./~-]*)?"),
        "it must be a URL such as https://example.com/jvms, without user or query");
    return text.replaceFirst("/+$", "");
  }

  private static List<String> origins(String list) {
    List<String> origins = List.of(list.split("\\s*,\\s*", -1));
    for (String origin : origins) {
      check(
          origin.matches(ORIGIN),
          Text.quote(origin)
              + " is not an origin such as https://example.com: lower case, and no path or final slash");
    }
    return origins;
  }

  private static void check(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
