package io.openliberty.guides.inventory.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openliberty.guides.inventory.model.Match;
import io.openliberty.guides.inventory.model.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreTests {
  @TempDir Path folder;
  private Path file;

  @Override
  Engine emptyDatabase() {
    file = folder.resolve("a folder").resolve(UUID.randomUUID() + ".db");
    return Engine.of("jdbc:sqlite:" + file, null, null, folder);
  }

  @Override
  long patience(Connection connection) throws SQLException {
    return Sql.of("PRAGMA busy_timeout").number(connection);
  }

  @Override
  Engine hasty() {
    return new Engine(
        engine.name(),
        engine.source(),
        engine.migrationSource(),
        engine.writers(),
        "PRAGMA busy_timeout = 1000");
  }

  @Test
  void leavesANewerDatabaseAsItWasToTheByte() throws IOException, SQLException {
    Engine newer = newerFormat();
    byte[] before = Files.readAllBytes(file);

    assertThatThrownBy(() -> new Database(newer)).isInstanceOf(IllegalArgumentException.class);
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void refusesAFileThatIsNotADatabase() throws IOException {
    Engine other = emptyDatabase();
    Files.writeString(file, "Somebody's notes, which must survive.");

    assertThatThrownBy(() -> new Database(other)).hasMessageContaining("not a database");
    assertThat(file).hasContent("Somebody's notes, which must survive.");
  }

  @Test
  void matchesAndSummariesUseTheValueIndex() throws SQLException {
    Search search = new Search("", List.of(new Match("a", "1"), new Match("b", "2")));
    for (Sql query : List.of(Queries.page(search, 0, 10), Queries.summary("a", 0, 10))) {
      List<String> plan;
      try (Connection connection = engine.source().getConnection()) {
        plan =
            Sql.of("EXPLAIN QUERY PLAN ?", query).rows(connection, row -> row.getString("detail"));
      }

      assertThat(plan)
          .anyMatch(step -> step.contains("INDEX system_properties_by_value"))
          .noneMatch(step -> step.matches("SCAN (h|s|p|system\\w+)\\b.*"));
    }
  }
}
