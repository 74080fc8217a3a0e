package io.openliberty.guides.inventory.model;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A host and its port, in one spelling, so that all the ways people type a host are one entry. */
public final class Hostname {
  private static final int NAME_LENGTH = 253;
  private static final int LABEL_LENGTH = 63;
  private static final Pattern FORBIDDEN = Pattern.compile("[^A-Za-z0-9_.-]");
  private static final Pattern NUMBER = Pattern.compile("\\d+|0x\\p{XDigit}*");
  private static final Pattern PORT = Pattern.compile("\\d{1,5}");

  private final String host;
  private final int port;
  private final boolean defaultPort;

  private Hostname(String host, int port, boolean defaultPort) {
    this.host = host;
    this.port = port;
    this.defaultPort = defaultPort;
  }

  /**
   * Parses a DNS name, an IPv4 address or a bracketed IPv6 address, with an optional port.
   *
   * @throws ProblemException saying what is wrong with the text
   */
  public static Hostname parse(String typed, int defaultPort) {
    // Names copied from web pages and spreadsheets bring no-break spaces along.
    String text = typed.replace('\u00A0', ' ').strip();
    try {
      if (text.contains("/")) {
        throw new IllegalArgumentException("looks like a URL; give only the host and its port");
      }
      int colon = text.indexOf(':', text.lastIndexOf(']') + 1);
      if (text.startsWith("[") && !text.contains("]")) {
        throw new IllegalArgumentException("lacks the closing bracket");
      }
      if (colon >= 0 && colon != text.lastIndexOf(':')) {
        throw new IllegalArgumentException("has several colons; put an IPv6 address in brackets");
      }
      int port = colon < 0 ? defaultPort : parsePort(text.substring(colon + 1));
      String host = colon < 0 ? text : text.substring(0, colon);
      return new Hostname(
          host.startsWith("[") ? ipv6(host) : name(host), port, port == defaultPort);
    } catch (IllegalArgumentException e) {
      throw ProblemException.badRequest(
          "hostname " + Text.quote(typed) + " " + e.getMessage() + ".");
    }
  }

  private static int parsePort(String text) {
    int port = PORT.matcher(text).matches() ? Integer.parseInt(text) : 0;
    if (port < 1 || port > 65535) {
      throw new IllegalArgumentException("needs a port from 1 to 65535 after the colon");
    }
    return port;
  }

  private static String ipv6(String bracketed) {
    return Optional.of(bracketed)
        .filter(text -> text.endsWith("]") && text.contains(":"))
        .flatMap(text -> IpAddresses.parse(text.substring(1, text.length() - 1)))
        .map(IpAddresses::format)
        .orElseThrow(() -> new IllegalArgumentException("is not a valid IPv6 address"));
  }

  private static String name(String typed) {
    Matcher forbidden = FORBIDDEN.matcher(typed);
    if (forbidden.find()) {
      throw new IllegalArgumentException(
          "contains "
              + Text.quote(forbidden.group())
              + "; a name has only a-z, 0-9, '.', '-' and '_'");
    }
    String name =
        typed.substring(0, typed.length() - (typed.endsWith(".") ? 1 : 0)).toLowerCase(Locale.ROOT);
    if (name.isEmpty() || name.length() > NAME_LENGTH) {
      throw new IllegalArgumentException("needs a name of 1 to " + NAME_LENGTH + " characters");
    }
    String[] labels = name.split("\\.", -1);
    for (String label : labels) {
      if (label.isEmpty() || label.length() > LABEL_LENGTH) {
        throw new IllegalArgumentException(
            "needs 1 to " + LABEL_LENGTH + " characters between dots");
      }
      if (label.startsWith("-") || label.endsWith("-")) {
        throw new IllegalArgumentException("has a part that starts or ends with a hyphen");
      }
    }
    if (NUMBER.matcher(labels[labels.length - 1]).matches() && IpAddresses.parse(name).isEmpty()) {
      throw new IllegalArgumentException("is not a valid IPv4 address");
    }
    return name;
  }

  /** The name or address alone. */
  public String host() {
    return host;
  }

  public int port() {
    return port;
  }

  /** The host with its port, as in a URL. */
  public String authority() {
    return host + ":" + port;
  }

  /** The name of the host's entry, which leaves out the default port. */
  @Override
  public String toString() {
    return defaultPort ? host : authority();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hostname that && host.equals(that.host) && port == that.port;
  }

  @Override
  public int hashCode() {
    return Objects.hash(host, port);
  }
}
