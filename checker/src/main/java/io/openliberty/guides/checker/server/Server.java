package io.openliberty.guides.checker.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.openliberty.guides.checker.document.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** The one server that the checker talks to. It follows no redirect and uses no proxy. */
public record Server(URI origin, RequestOptions options) {
  private static final int MOST_BYTES = 32 * 1024 * 1024;

  /** {@code mediaType} has no parameters. It and the headers' names are in lower case. */
  public record Response(int status, String mediaType, Set<String> headers, String body) {}

  /** Empty unless it is an http or https URL with a host. */
  public static Optional<URI> address(String text) {
    try {
      URI address = new URI(text);
      boolean web = String.valueOf(address.getScheme()).matches("https?");
      boolean valid = web && address.getHost() != null && address.getPort() <= 65_535;
      return valid ? Optional.of(address) : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  public static Server at(URI address, RequestOptions options) {
    return new Server(URI.create(address.getScheme() + "://" + address.getRawAuthority()), options);
  }

  /** A server that listens on every interface logs the machine's name, which may not resolve. */
  public static Optional<URI> addressIn(ServerLog log) {
    boolean everywhere = log.all("CWWKO0219I").stream().anyMatch(it -> it.text().contains("*"));
    return log.addresses().stream()
        .reduce((earlier, later) -> later)
        .map(it -> everywhere ? URI.create(it.getScheme() + "://localhost:" + port(it)) : it);
  }

  public static int port(URI address) {
    int usual = "https".equals(address.getScheme()) ? 443 : 80;
    return address.getPort() < 0 ? usual : address.getPort();
  }

  public static boolean isLoopback(URI address) {
    return String.valueOf(address.getHost()).matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
  }

  /** Fails if the whole response takes too long, however it trickles in. */
  public Response get(String target, Map<String, String> headers) throws IOException {
    FutureTask<Response> exchange = new FutureTask<>(() -> exchange(target, headers));
    Thread thread = new Thread(exchange);
    thread.setDaemon(true);
    thread.start();
    try {
      return exchange.get(options.timeout().toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (TimeoutException e) {
      long seconds = options.timeout().toSeconds();
      throw new IOException(
          "no complete response in " + seconds + " s; --timeout gives it longer", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }

  private Response exchange(String target, Map<String, String> headers)
      throws IOException, GeneralSecurityException {
    var connection =
        (HttpURLConnection) URI.create(origin + target).toURL().openConnection(Proxy.NO_PROXY);
    if (connection instanceof HttpsURLConnection secure && isLoopback(origin)) {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {new AnyCertificate()}, null);
      secure.setSSLSocketFactory(context.getSocketFactory());
      secure.setHostnameVerifier((host, session) -> true);
    }
    connection.setInstanceFollowRedirects(false);
    headers.forEach(connection::setRequestProperty);
    options.headers().forEach(connection::setRequestProperty);
    int status = connection.getResponseCode();
    String type = Objects.requireNonNullElse(connection.getContentType(), "");
    try (InputStream body =
        status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
      byte[] bytes = body == null ? new byte[0] : body.readNBytes(MOST_BYTES);
      if (bytes.length == MOST_BYTES) {
        throw new IOException("a response of more than 32 MiB");
      }
      Set<String> names =
          connection.getHeaderFields().keySet().stream()
              .map(name -> String.valueOf(name).toLowerCase(Locale.ROOT))
              .collect(toSet());
      return new Response(status, Json.mediaType(type), names, new String(bytes, UTF_8));
    }
  }

  /** Liberty signs its own certificate. That is accepted on loopback, and nowhere else. */
  private static final class AnyCertificate implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type) {}

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type) {}

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }

  @Override
  public String toString() {
    return origin.toString();
  }
}
