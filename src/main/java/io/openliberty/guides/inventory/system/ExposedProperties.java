package io.openliberty.guides.inventory.system;

import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Decides which system properties may be served or stored. Secrets never are. */
public final class ExposedProperties {
  private static final List<String> SECRET_PARTS =
      List.of(
          "passw",
          "passphrase",
          "pwd",
          "secret",
          "token",
          "credential",
          "authorization",
          "apikey",
          "accesskey",
          "privatekey");

  /** Too common as parts of harmless words, but telling at the end: db.pass, signing.key. */
  private static final List<String> SECRET_ENDINGS = List.of("pass", "key", "auth");

  /** Its name does not say so, but it holds the whole command line. */
  private static final String COMMAND_LINE = "sun.java.command";

  private final Pattern exposed;

  /** JVMs share most keys, and judging each anew took a quarter of a request's time. */
  private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();

  private ExposedProperties(Pattern exposed) {
    this.exposed = exposed;
  }

  /** Parses a comma-separated list of keys, in which {@code *} stands for any text. */
  public static ExposedProperties parse(String list) {
    StringJoiner alternatives = new StringJoiner("|");
    for (String entry : list.split(",", -1)) {
      String glob = entry.strip();
      if (!glob.matches("[^\\s;\"']+")) {
        throw new IllegalArgumentException(
            Text.quote(glob) + " is not a key or a pattern such as java.*");
      }
      alternatives.add(Pattern.quote(glob).replace("*", "\\E.*\\Q"));
    }
    return new ExposedProperties(Pattern.compile(alternatives.toString()));
  }

  public boolean includes(String key) {
    Boolean verdict = verdicts.get(key);
    if (verdict == null) {
      verdict = exposed.matcher(key).matches() && !marksSecret(key);
      // Hosts choose the keys, so only so many are remembered.
      if (verdicts.size() < Limits.PROPERTIES_PER_HOST && key.length() <= Limits.KEY_LENGTH) {
        verdicts.put(key, verdict);
      }
    }
    return verdict;
  }

  /** Whether this key shows that an object holds system properties, and not some other answer. */
  public boolean marksJvm(String key) {
    return key.startsWith("java.") || key.startsWith("os.") || includes(key);
  }

  /** Adds a property if it is exposed, without any password that a URL in it has. */
  public void addTo(Map<String, String> kept, String key, String value) {
    if (includes(key)) {
      kept.put(key, UrlPasswords.mask(value));
    }
  }

  /** The exposed ones among these properties, sorted by key. */
  public Map<String, String> among(Map<?, ?> properties) {
    Map<String, String> kept = new TreeMap<>();
    properties.forEach(
        (key, value) -> {
          if (key instanceof String name && value instanceof String text) {
            addTo(kept, name, text);
          }
        });
    return kept;
  }

  public Map<String, String> ofThisJvm() {
    return among(System.getProperties());
  }

  private static boolean marksSecret(String key) {
    String letters =
        key.toLowerCase(Locale.ROOT).replace(".", "").replace("_", "").replace("-", "");
    return key.equals(COMMAND_LINE)
        || SECRET_PARTS.stream().anyMatch(letters::contains)
        || SECRET_ENDINGS.stream().anyMatch(letters::endsWith);
  }
}
