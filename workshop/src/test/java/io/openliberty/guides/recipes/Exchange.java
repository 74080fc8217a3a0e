package io.openliberty.guides.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.testing.Trees;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds an HTTP listing to a real answer. The listing is a request line and perhaps a JSON body, an
 * empty line, then "HTTP/1.1" with the status, and perhaps the body.
 */
final class Exchange {
  private static final Pattern FORM =
      Pattern.compile("(?s)([A-Z]+) (/\\S*)\n(.*?)\nHTTP/1.1 (\\d{3})\n?(.*)");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Exchange() {}

  static void check(Listing listing, String serverUrl) {
    Matcher shown = FORM.matcher(listing.text());
    if (!shown.matches()) {
      throw new AssertionError(listing + " is not a request and its answer");
    }
    HttpResponse<String> answer =
        send(shown.group(1), serverUrl + shown.group(2), shown.group(3).strip());
    assertThat(answer.statusCode())
        .as("%s: %s", listing, answer.body())
        .hasToString(shown.group(4));
    String body = shown.group(5);
    if (body.startsWith("{") || body.startsWith("[")) {
      assertThat(Trees.json(answer.body())).as("%s", listing).isEqualTo(Trees.json(body));
    } else if (!body.isEmpty()) {
      assertThat(answer.body()).as("%s", listing).isEqualTo(body);
    }
  }

  static HttpResponse<String> send(String method, String url, String json) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(Duration.ofMinutes(1))
            .method(method, HttpRequest.BodyPublishers.ofString(json));
    if (!json.isEmpty()) {
      request.header("Content-Type", "application/json");
    }
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
  }
}
