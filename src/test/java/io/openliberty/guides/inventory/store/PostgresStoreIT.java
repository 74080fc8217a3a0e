package io.openliberty.guides.inventory.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Parallel;
import io.openliberty.guides.inventory.testing.Postgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

@OwnServer
class PostgresStoreIT extends StoreTests {
  @AutoClose private static Postgres postgres;

  private String databaseUrl;

  @BeforeAll
  static void start() {
    postgres = new Postgres();
  }

  @Override
  Engine emptyDatabase() {
    databaseUrl = postgres.newDatabase();
    return at(databaseUrl, Postgres.PASSWORD);
  }

  @Override
  long patience(Connection connection) throws SQLException {
    return connection.getNetworkTimeout();
  }

  @Override
  Engine hasty() {
    return at(databaseUrl + "?socketTimeout=1", Postgres.PASSWORD);
  }

  private static Engine at(String url, String password) {
    return Engine.of(url, Postgres.USER, password, Path.of(""));
  }

  @Test
  void refusesAWrongPasswordAtOnce() {
    Engine wrong = at(postgres.newDatabase(), "wrong");

    assertThatThrownBy(() -> new Database(wrong))
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void opensWhileTheServerIsAwayAndMigratesOnceItIsBack() throws IOException {
    Engine later = emptyDatabase();
    postgres.close();
    try (Database database = new Database(later)) {
      SystemStore store = new SystemStore(database, ANY);
      try {
        assertThatThrownBy(store::count).hasMessageContaining("not available");
      } finally {
        postgres.start();
      }
      await().atMost(Duration.ofMinutes(1)).ignoreExceptions().until(() -> store.count() == 0);
    }
  }

  @Test
  void aSlowLoginOnlyDelaysTheFirstRequests() throws SQLException {
    // PostgreSQL's own way to hold up each login.
    Engine slow = at(postgres.newDatabase() + "?options=-c%20post_auth_delay=3", Postgres.PASSWORD);

    try (Database database =
        new Database(new Engine(slow.name(), slow.source(), engine.source(), 1, slow.setUp()))) {
      await()
          .atMost(Duration.ofSeconds(30))
          .ignoreExceptions()
          .until(() -> database.read(Sql.of("SELECT 1")::number) == 1);
    }
  }

  @Test
  void aMigrationMayTakeLongerThanAQuery() throws SQLException {
    Engine hasty = at(postgres.newDatabase() + "?socketTimeout=1", Postgres.PASSWORD);
    new Database(hasty).close();

    try (Connection other = hasty.source().getConnection();
        Statement sql = other.createStatement()) {
      sql.execute("BEGIN; LOCK TABLE flyway_schema_history");
      var opening = Parallel.start(1, 1, i -> new Database(hasty));
      await().during(Duration.ofSeconds(4)).until(() -> !opening.isDone());
      sql.execute("COMMIT");

      try (Database database = opening.join().get(0)) {
        assertThat(new SystemStore(database, ANY).count()).isZero();
      }
    }
  }
}
