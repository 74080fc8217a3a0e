package io.openliberty.guides.inventory.operating;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Api;
import io.openliberty.guides.inventory.testing.Cluster;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Servers;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The service as other origins see it, directly and through a reverse proxy. */
@OwnServer
class ProxyAndCorsIT {
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  private final Cluster cluster = Servers.cluster();

  @Test
  void theDocumentAndNewEntriesPointAtThePublicUrl() {
    String publicUrl = cluster.proxy.url();
    try (Api api = new Api(publicUrl, Cluster.TOKEN)) {
      assertThat(Web.document(publicUrl).path("servers").findValuesAsText("url"))
          .containsExactly(publicUrl, "http://localhost:{port}");
      assertThat(api.report("[::1]:1", Map.of()).expect(201).headers())
          .containsEntry("Location", publicUrl + "/inventory/systems/%5B::1%5D:1");
    }
  }

  @Test
  void aListedOriginMayReadTheDocumentAndCallTheApi() {
    for (String url : List.of(cluster.first.url(), cluster.proxy.url())) {
      assertThat(
              Web.get(url + "/openapi", "Origin", Cluster.ORIGIN)
                  .headers()
                  .firstValue(ALLOW_ORIGIN))
          .contains(Cluster.ORIGIN);
      assertThat(preflight(url, Cluster.ORIGIN).headers().firstValue(ALLOW_ORIGIN))
          .contains(Cluster.ORIGIN);
      try (Api api = new Api(url, Cluster.TOKEN)) {
        Map<String, String> headers =
            api.get("/systems", "Origin", Cluster.ORIGIN).expect(200).headers();
        assertThat(headers).containsEntry(ALLOW_ORIGIN, Cluster.ORIGIN);
        assertThat(headers.get("Access-Control-Expose-Headers")).contains("X-Length");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://stranger.example.com", "null", "http://127.0.0.1:1"})
  void noOtherOriginMay(String origin) {
    for (Liberty server : List.of(cluster.first, Servers.main())) {
      assertThat(
              Web.get(server.url() + "/openapi", "Origin", origin)
                  .headers()
                  .firstValue(ALLOW_ORIGIN))
          .isEmpty();
      assertThat(preflight(server.url(), origin).headers().firstValue(ALLOW_ORIGIN)).isEmpty();
    }
  }

  private static HttpResponse<String> preflight(String url, String origin) {
    return Web.send(
        "OPTIONS",
        url + "/inventory/systems/a",
        "Origin",
        origin,
        "Access-Control-Request-Method",
        "PUT",
        "Access-Control-Request-Headers",
        "authorization,content-type");
  }
}
