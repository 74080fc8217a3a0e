package io.openliberty.guides.inventory.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Serves the page without Liberty, in front of an API that a test plays and that starts empty. */
final class PageFiles implements AutoCloseable {
  private static final Path WEBAPP = Path.of("src/main/webapp");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
  private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();

  PageFiles() throws IOException {
    answer("systems", json("{\"systems\":[],\"total\":0}"));
    answer("summary", json("{\"items\":[],\"pagination\":{\"totalCount\":0}}"));
    server.createContext("/", PageFiles::sendFile);
    server.createContext(
        "/inventory/",
        exchange -> routes.get(exchange.getRequestURI().getPath().split("/")[2]).handle(exchange));
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/index.html";
  }

  void answer(String route, HttpHandler handler) {
    routes.put(route, handler);
  }

  static HttpHandler json(String body) {
    return exchange -> send(exchange, "application/json", body.getBytes(UTF_8));
  }

  private static void sendFile(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath().substring(1);
    String type = TYPES.get(path.substring(path.lastIndexOf('.') + 1));
    send(exchange, type, Files.readAllBytes(WEBAPP.resolve(path)));
  }

  private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
