import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.testing.Postgres;
import io.openliberty.guides.testing.Liberty;
import io.openliberty.guides.testing.Web;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** How queries slow down from 10,000 hosts to 100,000. */
final class Growth {
  private static final List<String> QUERIES =
      List.of(
          "/inventory/systems",
          "/inventory/systems?match=user.name:rare",
          "/inventory/systems?match=os.name:Linux&match=user.name:rare",
          "/inventory/summary/java.version");

  static void onSqlite() throws Exception {
    measure(
        "jdbc:sqlite:" + Liberty.newFolder("growth").resolve("inventory.db"),
        "PRAGMA wal_checkpoint(TRUNCATE)");
  }

  static void onPostgresql() throws Exception {
    try (Postgres postgres = new Postgres()) {
      // What autovacuum would do a little later.
      measure(postgres.newDatabase(), "VACUUM ANALYZE");
    }
  }

  private static void measure(String url, String afterLoading) throws Exception {
    try (Liberty server = Benchmark.launchJar(Benchmark.database(url)).ready();
        Connection connection = DriverManager.getConnection(url, Postgres.USER, Postgres.PASSWORD);
        Statement sql = connection.createStatement()) {
      addHosts(sql, 1, 10_000);
      sql.execute(afterLoading);
      medians(server, 8);
      List<Double> small = medians(server, 4);
      addHosts(sql, 10_001, 100_000);
      sql.execute(afterLoading);
      medians(server, 1);
      List<Double> large = medians(server, 4);
      assertThat(Web.get(server.url() + QUERIES.get(0)).body()).endsWith("\"total\":100000}");
      assertThat(Web.get(server.url() + QUERIES.get(2)).body()).endsWith("\"total\":20}");
      for (int i = 0; i < QUERIES.size(); i++) {
        String what =
            "%s, %.2f ms to %.2f ms".formatted(QUERIES.get(i), small.get(i), large.get(i));
        Benchmark.printRatio(what, large.get(i) / small.get(i));
      }
    }
  }

  private static List<Double> medians(Liberty server, int seconds) throws Exception {
    List<Double> medians = new ArrayList<>();
    for (String query : QUERIES) {
      medians.add(Wrk.run(server.url() + query, 1, seconds).median());
    }
    return medians;
  }

  /** Each host has 20 properties. The same 20 hosts, spread over all names, are "rare". */
  private static void addHosts(Statement sql, int first, int last) throws SQLException {
    String hosts =
        """
        WITH RECURSIVE numbers(n) AS (SELECT %d UNION ALL SELECT n + 1 FROM numbers WHERE n < %d),
          hosts AS (SELECT n, 'host-' || (n * 7919 %% 100003) AS hostname FROM numbers),
          fillers(f) AS (SELECT 1 UNION ALL SELECT f + 1 FROM fillers WHERE f < 17)
        """
            .formatted(first, last);
    sql.executeUpdate(hosts + "INSERT INTO systems SELECT hostname, 0, 1, '' FROM hosts");
    sql.executeUpdate(
        hosts
            + """
        INSERT INTO system_properties
        SELECT hostname, name, value, value FROM (
          SELECT hostname, 'java.version' AS name, '17.0.' || (n % 12) AS value FROM hosts
          UNION ALL SELECT hostname, 'os.name', 'Linux' FROM hosts
          UNION ALL SELECT hostname, 'user.name',
            CASE WHEN n <= 20 THEN 'rare' ELSE 'user' || (n % 50) END FROM hosts
          UNION ALL SELECT hostname, 'java.filler.' || f, 'a value of ordinary length'
            FROM hosts, fillers) properties
        ORDER BY hostname""");
    sql.executeUpdate(
        """
        UPDATE systems SET properties = (
          SELECT '{' || string_agg('"' || name || '":"' || value || '"', ',') || '}'
          FROM system_properties p WHERE p.hostname = systems.hostname)
        WHERE properties = ''""");
  }
}
