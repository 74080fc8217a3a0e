package io.openliberty.guides.inventory;

import jakarta.ws.rs.BadRequestException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Pattern;

/** A host to visit. Its name goes into a URL, so it may hold nothing but a name. */
record Host(String name, int port) {

  private static final String DNS_NAME = "\\w[\\w-]{0,62}(?:\\.\\w[\\w-]{0,62}){0,126}";
  private static final Pattern SYNTAX =
      Pattern.compile("(?<name>" + DNS_NAME + "|\\[[0-9a-f:.]+])\\.?(?::(?<port>\\d{1,5}))?");

  /** Letter case, a final dot and spaces around the text make no difference. */
  static Host parse(String text, int defaultPort) {
    var parts = SYNTAX.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadRequestException(
          "The hostname must be a name or an IP address, with an optional :port.");
    }
    int port = parts.group("port") == null ? defaultPort : Integer.parseInt(parts.group("port"));
    if (port < 1 || port > 65_535) {
      throw new BadRequestException("The hostname's port must be from 1 to 65535.");
    }
    return new Host(parts.group("name"), port);
  }

  URI uri() throws UnknownHostException {
    try {
      // URI sees no host in a name with an underscore, so such a host is called by its address.
      boolean odd = new URI("http://" + this).getHost() == null;
      String host = odd ? InetAddress.getByName(name).getHostAddress() : name;
      return new URI("http", null, host, port, null, null, null);
    } catch (URISyntaxException e) {
      throw new BadRequestException("The hostname is not a valid IPv6 address.", e);
    }
  }

  @Override
  public String toString() {
    return name + ":" + port;
  }
}
