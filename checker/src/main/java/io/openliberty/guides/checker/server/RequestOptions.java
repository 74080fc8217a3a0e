package io.openliberty.guides.checker.server;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How the user wants the server to be asked.
 *
 * @param call whether to ask for more than the document
 * @param headers go with every request. Their values may be secrets.
 * @param parameters values by name, in place of the document's examples
 * @param skipped paths not to call, in which {@code *} stands for any text
 */
public record RequestOptions(
    boolean call,
    Map<String, String> headers,
    Map<String, String> parameters,
    List<String> skipped,
    Duration timeout) {
  /** To hide anything shorter would garble the output, and it is no secret. */
  private static final int SHORTEST_SECRET = 6;

  public boolean skips(String path) {
    return skipped.stream().anyMatch(pattern -> matches(pattern, path));
  }

  public static boolean matches(String pattern, String path) {
    return path.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
  }

  /** A server can echo a header in a response or in its log, and a finding can quote those. */
  public String withoutSecrets(String text) {
    String safe = text;
    for (String value : headers.values()) {
      String secret = value.replaceFirst("(?i)^(Bearer|Basic) +", "");
      safe = secret.length() < SHORTEST_SECRET ? safe : safe.replace(secret, "***");
    }
    return safe;
  }
}
