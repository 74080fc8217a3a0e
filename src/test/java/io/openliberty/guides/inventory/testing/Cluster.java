package io.openliberty.guides.inventory.testing;

import io.openliberty.guides.testing.Liberty;
import java.util.HashMap;
import java.util.Map;

/** A deployment as the operating page describes it: two servers, one PostgreSQL, a token. */
public final class Cluster {
  public static final String TOKEN = "s3cret-${not.an.expression}";
  public static final String ORIGIN = "https://docs.example.com";

  public final Postgres postgres = new Postgres();

  /** Behind {@link #proxy}, and open to {@link #ORIGIN}. */
  public final Liberty first;

  /** Waits for hosts so long that a test can hold fetches for as long as it needs. */
  public final Liberty second;

  public final ReverseProxy proxy;

  Cluster() {
    int firstPort = Liberty.freePort();
    proxy = new ReverseProxy("/jvms", "http://localhost:" + firstPort);
    Map<String, String> settings = new HashMap<>();
    settings.put("INVENTORY_DB_URL", postgres.newDatabase());
    settings.put("INVENTORY_DB_USER", Postgres.USER);
    settings.put("INVENTORY_DB_PASSWORD", Postgres.PASSWORD);
    settings.put("INVENTORY_TOKEN", TOKEN);
    settings.put("INVENTORY_SYSTEM_PORT", String.valueOf(firstPort));
    settings.put("INVENTORY_SYSTEM_TIMEOUT", "PT1M");
    settings.put("OTEL_SDK_DISABLED", "false");
    settings.put("OTEL_TRACES_EXPORTER", "console");
    settings.put("OTEL_BSP_SCHEDULE_DELAY", "100");
    settings.put("OTEL_METRICS_EXPORTER", "none");
    settings.put("OTEL_LOGS_EXPORTER", "none");
    // Only requests that bring a sampled trace are traced, which keeps the logs short.
    settings.put("OTEL_TRACES_SAMPLER", "parentbased_always_off");
    second = Service.launch("second", settings);
    settings.put("HTTP_PORT", String.valueOf(firstPort));
    settings.put("INVENTORY_PUBLIC_URL", proxy.url() + "/");
    settings.put("INVENTORY_CORS_ORIGINS", "https://other.example.com, " + ORIGIN);
    first = Service.launch("first", settings).ready();
    second.ready();
  }

  public static Api api(Liberty server) {
    return new Api(server.url(), TOKEN);
  }
}
