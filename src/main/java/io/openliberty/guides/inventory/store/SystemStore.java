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
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
  private record Row(String hostname, long lastSeen, @Nullable String properties, long total) {
    Row(ResultSet row) throws SQLException {
      this(row.getString(1), row.getLong(2), row.getString(3), row.getLong(4));
    }
  }

  private record Count(@Nullable String valueKey, long hosts, long total) {
    Count(ResultSet row) throws SQLException {
      this(row.getString(1), row.getLong(2), row.getLong(3));
    }
  }

  private final Database database;
  private final ExposedProperties exposed;

  public SystemStore(Database database, ExposedProperties exposed) {
    this.database = database;
    this.exposed = exposed;
  }

  /** Stores an entry whole, in place of any earlier one, and tells whether the host is new. */
  public boolean save(SystemData system) {
    return database.write(
        connection -> {
          // This statement also locks the host's row, so racing writes to one host take turns.
          long revision =
              Sql.of(
                      """
                      INSERT INTO systems (hostname, last_seen, properties, revision) VALUES (?, ?, ?, 1)
                      ON CONFLICT (hostname) DO UPDATE SET last_seen = excluded.last_seen,
                        properties = excluded.properties, revision = systems.revision + 1
                      RETURNING revision""",
                      system.hostname(),
                      system.lastSeen().toEpochMilli(),
                      PropertiesColumn.write(system.properties()))
                  .number(connection);
          replaceProperties(connection, system);
          return revision == 1;
        });
  }

  private static void replaceProperties(Connection connection, SystemData system)
      throws SQLException {
    Sql.of("DELETE FROM system_properties WHERE hostname = ?", system.hostname())
        .update(connection);
    try (PreparedStatement insert =
        connection.prepareStatement(
            "INSERT INTO system_properties (hostname, name, value, value_key) VALUES (?, ?, ?, ?)")) {
      for (Map.Entry<String, String> property : system.properties().entrySet()) {
        insert.setString(1, system.hostname());
        insert.setString(2, property.getKey());
        insert.setString(3, property.getValue());
        insert.setString(4, ValueKey.of(property.getValue()));
        insert.addBatch();
      }
      insert.executeBatch();
    }
  }

  /** Removes an entry, and tells whether there was one. */
  public boolean remove(String hostname) {
    return database.write(Sql.of("DELETE FROM systems WHERE hostname = ?", hostname)::update) > 0;
  }

  public long count() {
    return database.read(Queries.COUNT::number);
  }

  /** When the host was last seen, provided that it is stored with exactly these properties. */
  public Optional<Instant> lastSeenIfUnchanged(SystemData system) {
    Sql query = Queries.lastSeen(system.hostname(), PropertiesColumn.write(system.properties()));
    return database.read(
        connection -> query.first(connection, row -> Instant.ofEpochMilli(row.getLong(1))));
  }

  public Optional<SystemData> find(String hostname) {
    return find(hostname, List.of());
  }

  private Optional<SystemData> find(String hostname, List<Match> matches) {
    Sql query = Queries.entry(hostname, matches);
    return database.readLarge(
        connection ->
            query.first(connection, row -> system(hostname, row.getLong(1), row.getString(2))));
  }

  public InventoryList list(Search search, int offset, int limit) {
    if (!search.matches().stream().map(Match::key).allMatch(exposed::includes)) {
      return new InventoryList(Stream.empty(), 0);
    }
    Sql query = Queries.page(rarestMatchFirst(search), offset, limit);
    List<Row> rows = database.read(connection -> query.rows(connection, Row::new));
    if (rows.isEmpty()) {
      // A page past the end has no row to carry the total.
      return new InventoryList(
          Stream.empty(), offset == 0 ? 0 : database.read(Queries.total(search)::number));
    }
    return new InventoryList(
        rows.stream().flatMap(row -> whole(row, search).stream()), rows.get(0).total());
  }

  private Optional<SystemData> whole(Row row, Search search) {
    return row.properties() == null
        ? find(row.hostname(), search.matches())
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
      hosts.put(match, database.read(Queries.commonness(match)::number));
    }
    return new Search(
        search.hostnamePart(),
        hosts.keySet().stream().sorted(Comparator.comparing(hosts::get)).toList());
  }

  public Page<ValueCount> summarize(String property, int offset, int limit) {
    if (!exposed.includes(property)) {
      return new Page<>(Stream.empty(), new Pagination(0, offset, limit));
    }
    Sql query = Queries.summary(property, offset, limit);
    List<Count> counts = database.read(connection -> query.rows(connection, Count::new));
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
            connection ->
                Queries.value(property, valueKey).first(connection, row -> row.getString(1)));
  }
}
