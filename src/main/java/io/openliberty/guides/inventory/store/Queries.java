package io.openliberty.guides.inventory.store;

import io.openliberty.guides.inventory.model.Match;
import io.openliberty.guides.inventory.model.Search;
import io.openliberty.guides.inventory.system.UrlPasswords;
import java.util.List;

/**
 * The queries that read the inventory, the same for both engines. A page and its total come from
 * one statement, so that they agree even while others write.
 */
final class Queries {
  static final Sql COUNT = Sql.of("SELECT hosts FROM inventory_size");

  private Queries() {}

  static Sql lastSeen(String hostname, String properties) {
    return Sql.of(
        "SELECT last_seen FROM systems WHERE hostname = ? AND properties = ?",
        hostname,
        properties);
  }

  /** One entry, unless it has stopped matching. */
  static Sql entry(String hostname, List<Match> matches) {
    return narrowed(
        Sql.of("SELECT last_seen, properties FROM systems h WHERE hostname = ?", hostname),
        matches);
  }

  static Sql total(Search search) {
    return search.isEmpty() ? COUNT : Sql.of("SELECT count(*) FROM (?) found", hostnames(search));
  }

  /** Counts only far enough to tell a rare value from a common one. */
  static Sql commonness(Match match) {
    return Sql.of(
        "SELECT count(*) FROM (SELECT 1 FROM system_properties WHERE ? LIMIT 1000) sample",
        holds(match));
  }

  /** Leaves out properties of more than 4 KiB, so that the largest page holds 4 MiB. */
  static Sql page(Search search, int offset, int limit) {
    // With a bare parameter as the limit, SQLite would compile the statement again for each run.
    Sql window = Sql.of("ORDER BY hostname LIMIT ? + 0 OFFSET ?", limit, offset);
    return Sql.of(
        """
        SELECT hostname, last_seen,
          CASE WHEN octet_length(properties) <= 4096 THEN properties END, (?)
        FROM systems ?""",
        total(search),
        search.isEmpty()
            ? window
            : Sql.of("WHERE hostname IN (? ?) ORDER BY hostname", hostnames(search), window));
  }

  /** Starts from the first match's index range, so that a rare value costs little at any size. */
  private static Sql hostnames(Search search) {
    List<Match> matches = search.matches();
    Sql found =
        matches.isEmpty()
            ? Sql.of("SELECT hostname FROM systems WHERE TRUE")
            : narrowed(
                Sql.of("SELECT hostname FROM system_properties h WHERE ?", holds(matches.get(0))),
                matches.subList(1, matches.size()));
    if (search.hostnamePart().isEmpty()) {
      return found;
    }
    String literal = search.hostnamePart().replaceAll("[!%_]", "!$0");
    return Sql.of("? AND hostname LIKE ? ESCAPE '!'", found, "%" + literal + "%");
  }

  private static Sql narrowed(Sql query, List<Match> matches) {
    Sql found = query;
    for (Match match : matches) {
      found =
          Sql.of(
              "? AND EXISTS (SELECT 1 FROM system_properties WHERE hostname = h.hostname AND ?)",
              found,
              holds(match));
    }
    return found;
  }

  /** Masks the value as it would be when stored, so that a match cannot confirm a password. */
  private static Sql holds(Match match) {
    return Sql.of(
        "name = ? AND value_key = ?", match.key(), ValueKey.of(UrlPasswords.mask(match.value())));
  }

  /** Counts in the index alone. An empty page still has one row, for the total. */
  static Sql summary(String property, int offset, int limit) {
    return Sql.of(
        """
        WITH counts AS (
          SELECT value_key, count(*) AS hosts FROM system_properties
          WHERE name = ? GROUP BY value_key)
        SELECT page.value_key, page.hosts, t.total
        FROM (SELECT count(*) AS total FROM counts) t
        LEFT JOIN (SELECT * FROM counts ORDER BY hosts DESC, value_key LIMIT ? OFFSET ?) page ON TRUE
        ORDER BY page.hosts DESC, page.value_key""",
        property,
        limit,
        offset);
  }

  static Sql value(String property, String valueKey) {
    return Sql.of(
        "SELECT value FROM system_properties WHERE name = ? AND value_key = ? ORDER BY hostname LIMIT 1",
        property,
        valueKey);
  }
}
