package io.openliberty.guides.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Requests for what is not in the API's document: the document itself, pages, probes, metrics. */
public final class Web {
  public static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Web() {}

  public static HttpResponse<String> get(String url, String... headers) {
    return send("GET", url, headers);
  }

  public static HttpResponse<String> send(String method, String url, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .timeout(Duration.ofSeconds(30));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
  }

  /** The OpenAPI document of the server at this URL. */
  public static JsonNode document(String serverUrl) {
    return Trees.json(get(serverUrl + "/openapi?format=JSON").body());
  }

  /** The value of the first series of {@code /metrics} that matches the pattern, or 0. */
  public static double metric(String serverUrl, String series) {
    Matcher found =
        Pattern.compile("(?m)^" + series + "\\S* (\\S+)$")
            .matcher(get(serverUrl + "/metrics").body());
    return found.find() ? Double.parseDouble(found.group(1)) : 0;
  }
}
