package io.openliberty.guides.inventory.store;

import io.openliberty.guides.inventory.model.Match;
import io.openliberty.guides.inventory.model.Search;
import io.openliberty.guides.inventory.system.UrlPasswords;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The queries that read the inventory, the same for both engines. A page and its total come from
 * one statement, so that they agree even while others write. Users' text is only ever in {@link
 * #values}.
 */
record Queries(Search search) {
  static final String COUNT = "SELECT hosts FROM inventory_size";

  static final String LAST_SEEN =
      "SELECT last_seen FROM systems WHERE hostname = ? AND properties = ?";

  /** Counts only far enough to tell a rare value from a common one. */
  static final String COMMONNESS =
      "SELECT count(*) FROM (SELECT 1 FROM system_properties WHERE %s LIMIT 1000) sample"
          .formatted(holds(0));

  /** Counts in the index alone. An empty page still has one row, for the total. */
  static final String SUMMARY =
      """
      WITH counts AS (
        SELECT value_key, count(*) AS hosts FROM system_properties
        WHERE name = ? GROUP BY value_key)
      SELECT page.value_key, page.hosts, t.total
      FROM (SELECT count(*) AS total FROM counts) t
      LEFT JOIN (SELECT * FROM counts ORDER BY hosts DESC, value_key LIMIT ? OFFSET ?) page ON TRUE
      ORDER BY page.hosts DESC, page.value_key""";

  static final String VALUE =
      "SELECT value FROM system_properties WHERE name = ? AND value_key = ? ORDER BY hostname LIMIT 1";

  /** Leaves out properties of more than 4 KiB, so that the largest page holds 4 MiB. */
  String page() {
    String window = " ORDER BY hostname LIMIT :limit OFFSET :offset";
    return "SELECT hostname, last_seen, CASE WHEN octet_length(properties) <= 4096 THEN properties END, ("
        + total()
        + ") FROM systems"
        + (search.isEmpty()
            ? window
            : " WHERE hostname IN (" + hostnames() + window + ") ORDER BY hostname");
  }

  String total() {
    return search.isEmpty() ? COUNT : "SELECT count(*) FROM (" + hostnames() + ") found";
  }

  /** One entry, unless it has stopped matching. */
  String entry() {
    return "SELECT last_seen, properties FROM systems h WHERE hostname = :hostname"
        + matchesFrom(0);
  }

  /** Starts from the first match's index range, so that a rare value costs little at any size. */
  private String hostnames() {
    return (search.matches().isEmpty()
            ? "SELECT hostname FROM systems WHERE TRUE"
            : "SELECT hostname FROM system_properties h WHERE " + holds(0) + matchesFrom(1))
        + (search.hostnamePart().isEmpty() ? "" : " AND hostname LIKE :part ESCAPE '!'");
  }

  private String matchesFrom(int first) {
    return IntStream.range(first, search.matches().size())
        .mapToObj(
            i ->
                " AND EXISTS (SELECT 1 FROM system_properties WHERE hostname = h.hostname AND "
                    + holds(i)
                    + ")")
        .collect(Collectors.joining());
  }

  private static String holds(int match) {
    return "name = :name" + match + " AND value_key = :value" + match;
  }

  /** What the search's parameters stand for. */
  Map<String, String> values() {
    Map<String, String> values = new HashMap<>();
    if (!search.hostnamePart().isEmpty()) {
      values.put("part", "%" + search.hostnamePart().replaceAll("[!%_]", "!$0") + "%");
    }
    for (int i = 0; i < search.matches().size(); i++) {
      Match match = search.matches().get(i);
      values.put("name" + i, match.key());
      // Masked as it would be when stored, which also keeps a match from confirming a password.
      values.put("value" + i, ValueKey.of(UrlPasswords.mask(match.value())));
    }
    return values;
  }
}
