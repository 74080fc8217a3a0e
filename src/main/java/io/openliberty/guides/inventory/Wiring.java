package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.client.FetchObserver;
import io.openliberty.guides.inventory.client.HostFetcher;
import io.openliberty.guides.inventory.client.Threads;
import io.openliberty.guides.inventory.store.Database;
import io.openliberty.guides.inventory.store.SystemStore;
import io.openliberty.guides.inventory.system.ExposedProperties;
import io.opentelemetry.api.OpenTelemetry;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.MetricRegistry;

/** Builds the parts from the settings, so that the parts themselves are plain Java. */
@ApplicationScoped
public class Wiring {
  @Resource ManagedThreadFactory threadFactory;

  @Produces
  @Singleton
  Threads threads() {
    return new Threads(threadFactory);
  }

  @Produces
  @Singleton
  Settings settings(Config config) {
    return new Settings(config);
  }

  @Produces
  @Singleton
  ExposedProperties exposed(Settings settings) {
    return settings.exposed();
  }

  @Produces
  @Singleton
  Database database(Settings settings) {
    return settings.openDatabase();
  }

  @Produces
  @Singleton
  SystemStore store(Database database, ExposedProperties exposed, MetricRegistry metrics) {
    SystemStore store = new SystemStore(database, exposed);
    Metadata hosts =
        Metadata.builder().withName("inventory.hosts").withDescription("Hosts stored").build();
    metrics.gauge(hosts, store::count);
    return store;
  }

  @Produces
  @Singleton
  HostFetcher fetcher(
      Settings settings,
      ExposedProperties exposed,
      MetricRegistry metrics,
      OpenTelemetry telemetry,
      Threads threads) {
    return new HostFetcher(
        settings.allowed(),
        settings.timeout(),
        exposed,
        new FetchObserver(metrics, telemetry),
        threads);
  }

  @Produces
  @Singleton
  InventoryManager manager(
      Settings settings, ExposedProperties exposed, HostFetcher fetcher, SystemStore store) {
    return new InventoryManager(settings.systemPort(), exposed, fetcher, store);
  }

  @Produces
  @Singleton
  HostScanner scanner(InventoryManager manager, Threads threads) {
    return new HostScanner(manager, threads);
  }

  void close(@Disposes Database database) {
    database.close();
  }

  void close(@Disposes HostFetcher fetcher) {
    fetcher.close();
  }

  void close(@Disposes Threads threads) {
    threads.close();
  }
}
