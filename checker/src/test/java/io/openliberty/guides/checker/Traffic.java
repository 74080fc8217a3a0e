package io.openliberty.guides.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.checker.document.Document;
import io.openliberty.guides.checker.document.Json;
import io.openliberty.guides.checker.document.Node;
import io.openliberty.guides.checker.document.Operation;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What clients get from the shop, recorded so that a test can tell whether a fix changes it.
 *
 * @param responses by the request's HTTP method, path and media type
 */
record Traffic(Shop shop, String body, Map<List<String>, String> responses) {

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final List<String> ALIVE = List.of("GET", "/store/api/books", "");

  /** Paths at which some cases serve something that their document lacks. */
  private static final List<String> UNDOCUMENTED =
      List.of("/store/api/demo", "/store/admin/demo", "/store/openapi.yaml");

  /** The second is JSON too, which an added {@code Consumes} would reject. */
  private static final List<String> MEDIA_TYPES =
      List.of("application/json", "application/vnd.shop+json", Document.FORM);

  /** Calls each documented operation, and the sample's own paths. */
  static Traffic of(Shop shop, String body) throws IOException {
    String served = send(shop, List.of("GET", "/openapi?format=json", ""), "").body();
    Document document =
        Json.parse(served).map(it -> new Document(Node.root(it))).orElse(Document.NONE);
    Map<List<String>, String> responses = new LinkedHashMap<>();
    responses.put(ALIVE, "");
    UNDOCUMENTED.forEach(path -> responses.put(List.of("GET", path, ""), ""));
    for (Operation operation : document.operations()) {
      String path = "/store" + operation.path().replaceAll("\\{.*?}", "1");
      for (String type : operation.httpMethod().matches("P.*") ? MEDIA_TYPES : List.of("")) {
        responses.put(List.of(operation.httpMethod(), path, type), "");
      }
    }
    return new Traffic(shop, body, responses).repeated();
  }

  private Traffic repeated() throws IOException {
    Map<List<String>, String> now = new LinkedHashMap<>();
    for (List<String> request : responses.keySet()) {
      HttpResponse<String> response = send(shop, request, body);
      // A 400 lists the violated constraints. Other errors' pages can name lines and classes.
      String content = response.headers().firstValue("Content-Type") + " " + response.body();
      now.put(request, response.statusCode() + (response.statusCode() <= 400 ? " " + content : ""));
    }
    return new Traffic(shop, body, now);
  }

  private static HttpResponse<String> send(Shop shop, List<String> request, String body)
      throws IOException {
    String type = request.get(2);
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create("http://localhost:" + shop.port + request.get(1)))
            .method(
                request.get(0),
                type.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
    try {
      return CLIENT.send(
          (type.isEmpty() ? builder : builder.header("Content-Type", type)).build(),
          BodyHandlers.ofString());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    }
  }

  /** A service that was down had no clients to break, but it must be up now. */
  void assertUnchanged() throws IOException {
    Map<List<String>, String> now = repeated().responses;
    assertThat(now.get(ALIVE)).startsWith("200");
    if (responses.get(ALIVE).startsWith("200")) {
      assertThat(now).as("the responses after the fix").isEqualTo(responses);
    }
  }

  void assertChanged() throws IOException {
    assertThat(repeated().responses).as("the responses after the fix").isNotEqualTo(responses);
  }
}
