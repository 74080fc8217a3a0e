package io.openliberty.guides.inventory.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openliberty.guides.testing.Trees;
import io.openliberty.guides.testing.Web;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.client.Invocation;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The tests' way to the API. Every response passes the {@link ContractFilter}. */
public final class Api implements AutoCloseable {
  private final String url;
  private final String token;
  private final Contract contract;
  private final Client client;
  private final Set<String> created = ConcurrentHashMap.newKeySet();

  public Api(String url, String token) {
    this(url, token, new Contract(Web.document(url), Contract.SEEN_IN_THIS_RUN));
  }

  public Api(String url, String token, Contract contract) {
    this.url = url;
    this.token = token;
    this.contract = contract;
    client =
        ClientBuilder.newBuilder()
            .readTimeout(2, TimeUnit.MINUTES)
            .property("org.apache.cxf.transport.http.forceVersion", "1.1")
            .register(new ContractFilter(contract))
            .build();
  }

  /** A name that no other test and no developer uses. */
  public static String uniqueName() {
    return "test-" + UUID.randomUUID().toString().substring(0, 8);
  }

  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  public String url() {
    return url;
  }

  public Reply get(String path, String... headers) {
    return send("GET", path, null, null, headers);
  }

  public Reply visit(String hostname) {
    return get("/systems/" + encode(hostname));
  }

  /** Visits a host that the test plays. Closing removes its entry. */
  public Reply visit(FakeHost host) {
    return visit(own(host.name()));
  }

  public Reply stored(String hostname) {
    return get("/systems/" + encode(hostname) + "?refresh=false");
  }

  /** Reports a host that the test made up. Closing removes its entry. */
  public Reply report(String hostname, Map<String, ?> properties) {
    return sendJson("PUT", "/systems/" + encode(own(hostname)), Map.of("properties", properties));
  }

  public Reply remove(String hostname) {
    return send("DELETE", "/systems/" + encode(hostname), null, null);
  }

  public Reply scan(List<String> hostnames) {
    return sendJson("POST", "/scans", Map.of("hostnames", hostnames));
  }

  /** Marks an entry as this test's, to be removed on closing. */
  public String own(String hostname) {
    created.add(hostname);
    return hostname;
  }

  public Reply sendJson(String method, String path, Object body, String... headers) {
    return send(
        method,
        path,
        MediaType.APPLICATION_JSON,
        Trees.of(body).toString().getBytes(UTF_8),
        headers);
  }

  public Reply send(String method, String path, String type, byte[] body, String... headers) {
    Invocation.Builder request =
        client.target(URI.create(url + "/inventory" + path)).request(MediaType.APPLICATION_JSON);
    if (token != null) {
      request.header(HttpHeaders.AUTHORIZATION, "Bearer " + token);
    }
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    try (Response response =
        body == null ? request.method(method) : request.method(method, Entity.entity(body, type))) {
      return ContractFilter.reply(
          response.getStatus(), response.getStringHeaders(), response.readEntity(byte[].class));
    }
  }

  /** Sends what a well-behaved client library refuses to, and holds the answer to the contract. */
  public Reply sendRaw(String method, String path, String headersAndBody) throws IOException {
    try (Socket socket = new Socket("localhost", URI.create(url).getPort())) {
      socket.setSoTimeout(30_000);
      String authorization = token == null ? "" : "Authorization: Bearer " + token + "\r\n";
      String start =
          method + " /inventory" + path + " HTTP/1.1\r\nConnection: close\r\n" + authorization;
      socket.getOutputStream().write((start + headersAndBody).getBytes(ISO_8859_1));
      InputStream in = socket.getInputStream();
      List<String> head = FakeHost.readHead(in).lines().toList();
      Map<String, String> headers = new HashMap<>();
      head.stream()
          .map(line -> line.split(": ", 2))
          .filter(pair -> pair.length == 2)
          .forEach(pair -> headers.put(pair[0], pair[1]));
      byte[] body = in.readNBytes(Integer.parseInt(headers.get("Content-Length")));
      Reply reply =
          new Reply(Integer.parseInt(head.get(0).split(" ")[1]), headers, new String(body, UTF_8));
      contract.check(method, "/inventory" + path.split("\\?")[0], reply);
      return reply;
    }
  }

  @Override
  public void close() {
    created.forEach(this::remove);
    client.close();
  }
}
