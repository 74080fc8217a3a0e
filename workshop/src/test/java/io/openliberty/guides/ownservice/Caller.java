package io.openliberty.guides.ownservice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;

/** Sends requests to the service on a port, written as the guide writes them. */
record Caller(int port) {

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  String withRealPort(String text) {
    return text.replace("localhost:9080", "localhost:" + port);
  }

  /** Sends a listing's request, and expects its answer. */
  void replay(String exchange) throws Exception {
    String[] halves = withRealPort(exchange).split("(?m)^(?=HTTP/1.1 )");
    String[] request = halves[0].split("\n\n", 2);
    String[] answer = (halves[1] + "\n").split("\n\n", 2);

    HttpResponse<String> response = send(request[0], request[1].strip());

    List<String> head = answer[0].lines().toList();
    assertThat(head.get(0)).as(response.body()).startsWith("HTTP/1.1 " + response.statusCode());
    for (String line : head.subList(1, head.size())) {
      String[] header = line.split(": ", 2);
      assertThat(response.headers().firstValue(header[0])).hasValue(header[1]);
    }
    assertThat(json(response)).isEqualTo(JSON.readTree(answer[1]));
  }

  HttpResponse<String> send(String head, String body) throws Exception {
    return send(head, BodyPublishers.ofString(body));
  }

  /** The head is a line with the method and path, and then a line for each header. */
  HttpResponse<String> send(String head, HttpRequest.BodyPublisher body) throws Exception {
    String[] words = head.split("\\s");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://localhost:" + port + words[1]))
            .method(words[0], body)
            .timeout(Duration.ofSeconds(30));
    head.lines().skip(1).forEach(header -> request.headers(header.split(": ", 2)));
    return HTTP.send(request.build(), BodyHandlers.ofString());
  }

  JsonNode document() throws Exception {
    return json(send("GET /openapi?format=json", ""));
  }

  static JsonNode json(HttpResponse<String> response) throws IOException {
    return JSON.readTree(response.body());
  }
}
