package io.openliberty.guides.inventory.api;

import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.IpAddresses;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import io.openliberty.guides.inventory.model.Text;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who may use the API: whoever has the token or, while there is none, callers on this machine. */
final class AccessPolicy {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");
  private static final Pattern FORWARDING =
      Pattern.compile("(?i)forwarded|via|x-forwarded-.*|x-real-ip");
  private static final Pattern SENDS_FETCH_USER = Pattern.compile("Chrome/|Firefox/");

  private final Optional<byte[]> tokenDigest;

  private final List<String> allowedOrigins;

  AccessPolicy(Optional<String> token, List<String> allowedOrigins) {
    this.allowedOrigins = allowedOrigins;
    tokenDigest = token.map(Text::sha256);
  }

  /** Throws the problem to answer with, unless this caller may pass. */
  void check(String remoteAddress, MultivaluedMap<String, String> headers) {
    if (tokenDigest.isPresent()) {
      Matcher bearer = BEARER.matcher(String.valueOf(headers.getFirst(HttpHeaders.AUTHORIZATION)));
      // Digests have one length, so the time taken tells nothing about the token.
      if (!bearer.matches()
          || !MessageDigest.isEqual(tokenDigest.get(), Text.sha256(bearer.group(1)))) {
        throw new ProblemException(
            Kind.UNAUTHORIZED, "Send the inventory's token as 'Authorization: Bearer TOKEN'.");
      }
    } else if (!isLocal(remoteAddress, headers)) {
      throw new ProblemException(
          Kind.FORBIDDEN, "Only local callers are served until inventory.token is set.");
    } else if (isFromAnotherSite(headers)) {
      throw new ProblemException(
          Kind.FORBIDDEN,
          "A page of another site made this request. List its origin in inventory.cors.origins.");
    }
  }

  /** An image or a frame on any page can send a GET. A link that the user follows is the user's. */
  private boolean isFromAnotherSite(MultivaluedMap<String, String> headers) {
    return "cross-site".equals(headers.getFirst("Sec-Fetch-Site"))
        && !isFollowedLink(headers)
        && !allowedOrigins.contains(String.valueOf(headers.getFirst("Origin")));
  }

  /** Safari never says whether the user or a script opened a page, so there both must pass. */
  private static boolean isFollowedLink(MultivaluedMap<String, String> headers) {
    boolean mayBeSafarisLink =
        "navigate".equals(headers.getFirst("Sec-Fetch-Mode"))
            && !headers.containsKey("Origin")
            && !SENDS_FETCH_USER.matcher(String.valueOf(headers.getFirst("User-Agent"))).find();
    return "document".equals(headers.getFirst("Sec-Fetch-Dest"))
        && ("?1".equals(headers.getFirst("Sec-Fetch-User")) || mayBeSafarisLink);
  }

  /**
   * A loopback address is not enough. A proxy on this machine has one, and so has the browser of
   * someone whose foreign web page has pointed its own name at 127.0.0.1.
   */
  private static boolean isLocal(String remoteAddress, MultivaluedMap<String, String> headers) {
    return isLoopback(remoteAddress)
        && isLoopbackHost(headers.getFirst(HttpHeaders.HOST))
        && headers.keySet().stream().noneMatch(name -> FORWARDING.matcher(name).matches());
  }

  private static boolean isLoopbackHost(@Nullable String header) {
    try {
      String host = Hostname.parse(Objects.requireNonNullElse(header, ""), 80).host();
      return host.equals("localhost") || isLoopback(host);
    } catch (ProblemException malformed) {
      return false;
    }
  }

  private static boolean isLoopback(String address) {
    return IpAddresses.parse(address.replace("[", "").replace("]", ""))
        .filter(InetAddress::isLoopbackAddress)
        .isPresent();
  }
}
