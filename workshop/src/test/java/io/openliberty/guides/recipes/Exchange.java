package io.openliberty.guides.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Trees;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Compares an HTTP listing with a real response. The listing has a request line, an empty line, and
 * "HTTP/1.1" with the status. Headers and a body may follow the request line and the status.
 */
final class Exchange {
  private static final String HEADERS_AND_BODY = "((?:[\\w-]+: [^\n]+\n?)*)(.*?)";
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)([A-Z]+) (/\\S*)\n"
              + HEADERS_AND_BODY
              + "\nHTTP/1.1 (\\d{3})\n?"
              + HEADERS_AND_BODY);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Exchange() {}

  static void check(Listing listing, String serverUrl) {
    Matcher shown = FORM.matcher(listing.text());
    if (!shown.matches()) {
      throw new AssertionError(listing + " is not a request and its response");
    }
    HttpResponse<String> response =
        send(
            shown.group(1),
            serverUrl + shown.group(2),
            shown.group(4).strip(),
            headers(shown.group(3)));
    assertThat(response.statusCode())
        .as("%s: %s", listing, response.body())
        .hasToString(shown.group(5));
    headers(shown.group(6))
        .forEach(
            (name, value) ->
                assertThat(response.headers().firstValue(name)).as("%s", listing).hasValue(value));
    String body = shown.group(7).strip();
    if (body.startsWith("{") || body.startsWith("[")) {
      assertThat(Trees.json(response.body())).as("%s", listing).isEqualTo(Trees.json(body));
    } else if (!body.isEmpty()) {
      assertThat(response.body()).as("%s", listing).isEqualTo(body);
    }
  }

  static HttpResponse<String> send(String method, String url, String json) {
    return send(method, url, json, Map.of());
  }

  /** A body is sent as JSON, unless the headers name another type. */
  static HttpResponse<String> send(
      String method, String url, String body, Map<String, String> headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(Duration.ofMinutes(1))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    if (!body.isEmpty()) {
      request.header("Content-Type", "application/json");
    }
    headers.forEach(request::setHeader);
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
  }

  private static Map<String, String> headers(String lines) {
    return lines
        .lines()
        .map(line -> line.split(": ", 2))
        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
  }
}
