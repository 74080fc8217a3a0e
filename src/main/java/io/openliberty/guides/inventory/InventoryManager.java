package io.openliberty.guides.inventory;

import io.openliberty.guides.inventory.client.HostFetcher;
import io.openliberty.guides.inventory.model.Hostname;
import io.openliberty.guides.inventory.model.InventoryList;
import io.openliberty.guides.inventory.model.Page;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import io.openliberty.guides.inventory.model.Search;
import io.openliberty.guides.inventory.model.SystemData;
import io.openliberty.guides.inventory.model.Text;
import io.openliberty.guides.inventory.model.ValueCount;
import io.openliberty.guides.inventory.store.SystemStore;
import io.openliberty.guides.inventory.system.ExposedProperties;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;

/** Fetches, filters and records hosts' properties, and answers questions about them. */
public final class InventoryManager {
  /** How far {@code lastSeen} may lag, which spares an unchanged host a write on every visit. */
  private static final Duration LAST_SEEN_LAG = Duration.ofMinutes(1);

  /** An entry as stored, and whether its host was new. */
  public record Recorded(SystemData system, boolean created) {}

  private final int defaultPort;
  private final ExposedProperties exposed;
  private final HostFetcher fetcher;
  private final SystemStore store;

  InventoryManager(
      int defaultPort, ExposedProperties exposed, HostFetcher fetcher, SystemStore store) {
    this.defaultPort = defaultPort;
    this.exposed = exposed;
    this.fetcher = fetcher;
    this.store = store;
  }

  public Hostname hostname(String typed) {
    return Hostname.parse(typed, defaultPort);
  }

  public SystemData visit(Hostname host) {
    return fetcher.fetchNow(host, properties -> record(host, properties).system());
  }

  SystemData visitInTurn(Hostname host) {
    return fetcher.fetchInTurn(host, properties -> record(host, properties).system());
  }

  public Recorded record(Hostname host, Map<String, String> properties) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    SystemData seen = new SystemData(host.toString(), exposed.among(properties), now);
    return store
        .lastSeenIfUnchanged(seen)
        .filter(then -> then.isAfter(now.minus(LAST_SEEN_LAG)))
        .map(then -> new Recorded(new SystemData(seen.hostname(), seen.properties(), then), false))
        .orElseGet(() -> new Recorded(seen, store.save(seen)));
  }

  public SystemData stored(Hostname host) {
    return find(host).orElseThrow(() -> noEntry(host));
  }

  // An entry made under another default port has the port in its name, hence the second tries.
  Optional<SystemData> find(Hostname host) {
    return store.find(host.toString()).or(() -> store.find(host.authority()));
  }

  public void remove(Hostname host) {
    if (!store.remove(host.toString()) && !store.remove(host.authority())) {
      throw noEntry(host);
    }
  }

  public InventoryList list(Search search, int offset, int limit) {
    return store.list(search, offset, limit);
  }

  public Page<ValueCount> summarize(String property, int offset, int limit) {
    return store.summarize(Text.requireStorable(property, "property"), offset, limit);
  }

  void requireDatabase() {
    store.count();
  }

  static ProblemException noEntry(Hostname host) {
    return new ProblemException(Kind.NOT_FOUND, "The inventory has no entry for " + host + ".");
  }
}
