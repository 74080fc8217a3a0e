package io.openliberty.guides.inventory.store;

import io.openliberty.guides.inventory.model.InventoryList;
import io.openliberty.guides.inventory.model.Match;
import io.openliberty.guides.inventory.model.Page;
import io.openliberty.guides.inventory.model.Pagination;
import io.openliberty.guides.inventory.model.Search;
import io.openliberty.guides.inventory.model.SystemData;
import io.openliberty.guides.inventory.model.ValueCount;
import io.openliberty.guides.inventory.system.ExposedProperties;
import io.openliberty.guides.inventory.system.UrlPasswords;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/**
 * The stored inventory. Every method throws a {@link ProblemException} if the database is away.
 *
 * <p>What comes out is filtered again, since less may be exposed now than when it was stored. A
 * page holds only its small items. Each large one is read when the page's stream reaches it, so
 * neither memory nor a connection is tied up while a caller reads slowly.
 */
public final class SystemStore {
  /** An entry of a page. Its properties are missing if they are large. */
  private record Row(String hostname, long lastSeen, @Nullable String properties, long total) {}

  private record Count(@Nullable String valueKey, long hosts, long total) {}

  private final Database database;
  private final ExposedProperties exposed;

  public SystemStore(Database database, ExposedProperties exposed) {
    this.database = database;
    this.exposed = exposed;
  }

  /** Stores an entry whole, in place of any earlier one, and tells whether the host is new. */
  public boolean save(SystemData system) {
    return database.write(
        sql -> {
          // This statement also locks the host's row, so racing writes to one host take turns.
          long revision =
              sql.select(
                      """
                      INSERT INTO systems (hostname, last_seen, properties, revision) VALUES (?, ?, ?, 1)
                      ON CONFLICT (hostname) DO UPDATE SET last_seen = excluded.last_seen,
                        properties = excluded.properties, revision = systems.revision + 1
                      RETURNING revision""",
                      system.hostname(),
                      system.lastSeen().toEpochMilli(),
                      PropertiesColumn.write(system.properties()))
                  .mapTo(long.class)
                  .one();
          sql.execute("DELETE FROM system_properties WHERE hostname = ?", system.hostname());
          PreparedBatch rows =
              sql.prepareBatch(
                  "INSERT INTO system_properties (hostname, name, value, value_key) VALUES (?, ?, ?, ?)");
          system
              .properties()
              .forEach(
                  (name, value) -> rows.add(system.hostname(), name, value, ValueKey.of(value)));
          rows.execute();
          return revision == 1;
        });
  }

  /** Removes an entry, and tells whether there was one. */
  public boolean remove(String hostname) {
    return database.write(sql -> sql.execute("DELETE FROM systems WHERE hostname = ?", hostname))
        > 0;
  }

  public long count() {
    return count(Queries.COUNT, Map.of());
  }

  private long count(String query, Map<String, ?> values) {
    return database.read(sql -> sql.createQuery(query).bindMap(values).mapTo(long.class).one());
  }

  /** When the host was last seen, provided that it is stored with exactly these properties. */
  public Optional<Instant> lastSeenIfUnchanged(SystemData system) {
    String properties = PropertiesColumn.write(system.properties());
    return database.read(
        sql ->
            sql.select(Queries.LAST_SEEN, system.hostname(), properties)
                .map((row, context) -> Instant.ofEpochMilli(row.getLong(1)))
                .findOne());
  }

  public Optional<SystemData> find(String hostname) {
    return find(hostname, new Queries(Search.ALL));
  }

  private Optional<SystemData> find(String hostname, Queries queries) {
    return database.readLarge(
        sql ->
            sql.createQuery(queries.entry())
                .bindMap(queries.values())
                .bind("hostname", hostname)
                .map((row, context) -> system(hostname, row.getLong(1), row.getString(2)))
                .findOne());
  }

  public InventoryList list(Search search, int offset, int limit) {
    if (!search.matches().stream().map(Match::key).allMatch(exposed::includes)) {
      return new InventoryList(Stream.empty(), 0);
    }
    Queries queries = new Queries(rarestMatchFirst(search));
    List<Row> rows =
        database.read(
            sql ->
                sql.createQuery(queries.page())
                    .bindMap(queries.values())
                    .bind("limit", limit)
                    .bind("offset", offset)
                    .map(
                        (row, context) ->
                            new Row(
                                row.getString(1), row.getLong(2), row.getString(3), row.getLong(4)))
                    .list());
    if (rows.isEmpty()) {
      // A page past the end has no row to carry the total.
      return new InventoryList(
          Stream.empty(), offset == 0 ? 0 : count(queries.total(), queries.values()));
    }
    return new InventoryList(
        rows.stream().flatMap(row -> whole(row, queries).stream()), rows.get(0).total());
  }

  private Optional<SystemData> whole(Row row, Queries queries) {
    return row.properties() == null
        ? find(row.hostname(), queries)
        : Optional.of(system(row.hostname(), row.lastSeen(), row.properties()));
  }

  private SystemData system(String hostname, long lastSeen, String properties) {
    return new SystemData(
        hostname, PropertiesColumn.read(properties, exposed), Instant.ofEpochMilli(lastSeen));
  }

  /** Neither engine's statistics know which pairs of key and value are rare. */
  private Search rarestMatchFirst(Search search) {
    if (search.matches().size() < 2) {
      return search;
    }
    Map<Match, Long> hosts = new HashMap<>();
    for (Match match : search.matches()) {
      hosts.put(
          match, count(Queries.COMMONNESS, new Queries(new Search("", List.of(match))).values()));
    }
    return new Search(
        search.hostnamePart(),
        hosts.keySet().stream().sorted(Comparator.comparing(hosts::get)).toList());
  }

  public Page<ValueCount> summarize(String property, int offset, int limit) {
    if (!exposed.includes(property)) {
      return new Page<>(Stream.empty(), new Pagination(0, offset, limit));
    }
    List<Count> counts =
        database.read(
            sql ->
                sql.select(Queries.SUMMARY, property, limit, offset)
                    .map(
                        (row, context) ->
                            new Count(row.getString(1), row.getLong(2), row.getLong(3)))
                    .list());
    return new Page<>(
        counts.stream()
            .flatMap(
                count ->
                    value(property, count.valueKey())
                        .map(value -> new ValueCount(UrlPasswords.mask(value), count.hosts()))
                        .stream()),
        new Pagination(counts.get(0).total(), offset, limit));
  }

  private Optional<String> value(String property, @Nullable String valueKey) {
    return valueKey == null || ValueKey.isWhole(valueKey)
        ? Optional.ofNullable(valueKey)
        : database.readLarge(
            sql -> sql.select(Queries.VALUE, property, valueKey).mapTo(String.class).findOne());
  }
}
