package io.openliberty.guides.inventory.client;

import io.openliberty.guides.inventory.json.Body;
import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParserFactory;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;

/**
 * One HTTP exchange with one address of a host.
 *
 * <p>A MicroProfile Rest Client suits hosts that you trust. Its timeout restarts with every byte,
 * it reads a header line of any length, and it offers no say in which address it connects to.
 * Apache HttpClient 5 can bound all three.
 */
final class HostClient implements AutoCloseable {
  static final String PATH = "/inventory/properties";

  private static final Http1Config HEADER_LIMITS =
      Http1Config.custom().setMaxLineLength(8192).setMaxHeaderCount(100).build();
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([\\w.:+-]+)");

  private final PoolingHttpClientConnectionManager pool =
      PoolingHttpClientConnectionManagerBuilder.create()
          .setConnectionFactory(
              ManagedHttpClientConnectionFactory.builder()
                  .http1Config(HEADER_LIMITS)
                  .responseParserFactory(new DefaultHttpResponseParserFactory(HEADER_LIMITS))
                  .build())
          .setMaxConnTotal(Limits.FETCHES * Limits.ADDRESSES_AT_ONCE)
          .setMaxConnPerRoute(Limits.FETCHES)
          .build();

  private final CloseableHttpClient http =
      HttpClients.custom()
          .setConnectionManager(pool)
          .setRetryStrategy(new StaleConnectionRetry())
          .evictIdleConnections(TimeValue.ofSeconds(10))
          .disableContentCompression()
          .disableRedirectHandling()
          .disableCookieManagement()
          .disableAuthCaching()
          .build();

  /**
   * Sends the request to exactly this address. Cancelling the request ends the exchange at once.
   *
   * @return the reply's body, or nothing if nothing listens there
   */
  Optional<Body> exchange(Hostname host, InetAddress address, HttpGet request) {
    request.setHeader(HttpHeaders.ACCEPT, "application/json");
    request.setHeader(HttpHeaders.ACCEPT_ENCODING, Compression.ACCEPTED);
    HttpHost target = new HttpHost("http", address, host.host(), host.port());
    HttpClientContext context = HttpClientContext.create();
    try {
      return Optional.of(read(host.authority(), http.executeOpen(target, request, context)));
    } catch (ProblemException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (e instanceof SocketException && context.getEndpointDetails() == null) {
        return Optional.empty();
      }
      throw new ProblemException(
          Kind.BAD_REPLY, host.authority() + " broke off, or did not answer in HTTP.");
    } finally {
      // A reply that was read to its end has returned its connection to the pool already. This
      // drops any other; closing the reply instead would first read all the rest of it.
      request.cancel();
    }
  }

  private static Body read(String host, ClassicHttpResponse reply) throws IOException {
    int status = reply.getCode();
    if (status == 404) {
      throw new ProblemException(Kind.NOT_FOUND, host + " has no " + PATH + ".");
    }
    HttpEntity body = reply.getEntity();
    if (status != 200 || body == null) {
      String note = status / 100 == 3 ? " Redirects are not followed." : "";
      throw new ProblemException(
          Kind.BAD_REPLY, host + " answered with status " + status + "." + note);
    }
    // Only the charset counts: many servers send JSON under another media type.
    Matcher charset = CHARSET.matcher(String.valueOf(body.getContentType()));
    return Body.receive(
        Compression.undo(body.getContentEncoding(), body.getContent()),
        body.getContentLength(),
        charset.find() ? charset.group(1) : null);
  }

  @Override
  public void close() {
    http.close(CloseMode.IMMEDIATE);
  }
}
