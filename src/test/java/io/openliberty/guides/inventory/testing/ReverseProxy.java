package io.openliberty.guides.inventory.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.openliberty.guides.testing.Web;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Serves another server under a path, and says so in a forwarding header, as real proxies do. */
public final class ReverseProxy {
  private static final String HOP_BY_HOP =
      "(?i)host|connection|content-length|transfer-encoding|upgrade|http2-settings|expect";

  private final String prefix;
  private final String target;
  private final HttpServer server;

  ReverseProxy(String prefix, String target) {
    this.prefix = prefix;
    this.target = target;
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(prefix, this::forward);
    // Liberty's Swagger UI loads the document from this path, wherever it is itself.
    server.createContext("/openapi", this::forward);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + prefix;
  }

  private void forward(HttpExchange exchange) throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                URI.create(
                    target + exchange.getRequestURI().toString().replaceFirst("^" + prefix, "")))
            .method(
                exchange.getRequestMethod(),
                HttpRequest.BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()))
            .header("X-Forwarded-For", "127.0.0.1");
    exchange
        .getRequestHeaders()
        .forEach(
            (name, values) -> {
              if (!name.matches(HOP_BY_HOP)) {
                values.forEach(value -> request.header(name, value));
              }
            });
    HttpResponse<byte[]> reply =
        Web.CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    exchange.getResponseHeaders().putAll(reply.headers().map());
    exchange.getResponseHeaders().keySet().removeIf(name -> name.matches(HOP_BY_HOP));
    exchange.sendResponseHeaders(
        reply.statusCode(), reply.body().length == 0 ? -1 : reply.body().length);
    try (exchange) {
      exchange.getResponseBody().write(reply.body());
    }
  }
}
