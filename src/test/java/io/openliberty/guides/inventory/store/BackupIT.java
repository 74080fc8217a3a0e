package io.openliberty.guides.inventory.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openliberty.guides.inventory.model.Match;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.Search;
import io.openliberty.guides.inventory.model.SystemData;
import io.openliberty.guides.inventory.system.ExposedProperties;
import io.openliberty.guides.inventory.testing.OwnServer;
import io.openliberty.guides.inventory.testing.Parallel;
import io.openliberty.guides.inventory.testing.Postgres;
import io.openliberty.guides.inventory.testing.Tools;
import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of the operating page, as written there, while the inventory is being written. */
@OwnServer
class BackupIT {
  private static final int HOSTS = 100;

  @TempDir Path folder;

  /** Runs the listing that has this title. */
  private void run(String title, Map<String, String> environment) throws IOException {
    String page = Files.readString(Path.of("docs/operating.adoc"));
    Matcher listing = Pattern.compile("(?s)\\." + title + "\n.*?----\n(.*?)----").matcher(page);
    assertThat(listing.find()).as(title).isTrue();
    Program.of("bash", "-ec", listing.group(1)).in(folder).env(environment).run();
  }

  @Test
  void sqlite() throws Exception {
    Tools.require("bash", "sqlite3");
    Engine engine = Engine.of("jdbc:sqlite:data/inventory.db", null, null, folder);

    backUpUnderWrites(engine, "Back up SQLite", Map.of());
    run("Restore SQLite", Map.of());

    assertRestored(engine);
  }

  @Test
  void postgresql() throws Exception {
    Tools.require("bash", "pg_dump", "pg_restore", "createdb");
    try (Postgres postgres = new Postgres()) {
      Map<String, String> administrator = postgres.administrator();
      String url = postgres.newDatabase("inventory");

      backUpUnderWrites(engine(url), "Back up PostgreSQL", administrator);
      run("Restore PostgreSQL", administrator);

      assertRestored(engine(url + "_restored"));
    }
  }

  private Engine engine(String url) {
    return Engine.of(url, Postgres.USER, Postgres.PASSWORD, folder);
  }

  private void backUpUnderWrites(Engine engine, String title, Map<String, String> environment)
      throws Exception {
    try (Database database = new Database(engine)) {
      SystemStore store = new SystemStore(database, ExposedProperties.parse("*"));
      IntStream.range(0, HOSTS).forEach(i -> store.save(entry(i)));
      AtomicBoolean done = new AtomicBoolean();
      var writer =
          Parallel.start(
              1,
              1,
              none -> {
                int next = HOSTS;
                while (!done.get()) {
                  store.save(entry(next++));
                }
                return next;
              });
      try {
        // Twice, as a schedule would.
        run(title, environment);
        run(title, environment);
      } finally {
        done.set(true);
      }
      assertThat(writer.join().get(0)).isGreaterThan(HOSTS);

      store.save(new SystemData("later", Map.of(), Instant.EPOCH));
      database.write(Sql.of("CREATE TABLE of_a_later_format (h TEXT REFERENCES systems)")::update);
    }
  }

  private static SystemData entry(int number) {
    String name = "h" + number % HOSTS;
    return new SystemData(
        name, Map.of("n", "" + number, "path", name.repeat(30_000)), Instant.EPOCH);
  }

  private static void assertRestored(Engine engine) {
    try (Database database = new Database(engine)) {
      SystemStore store = new SystemStore(database, ExposedProperties.parse("*"));
      assertThat(store.count()).isEqualTo(HOSTS);
      List<SystemData> systems = store.list(StoreTests.ALL, 0, 1000).systems().toList();
      assertThat(systems).hasSize(HOSTS);
      for (SystemData system : systems) {
        String number = system.properties().get("n");
        assertThat(system.equals(entry(Integer.parseInt(number)))).isTrue();
        assertThat(store.list(new Search("", List.of(new Match("n", number))), 0, 9).total())
            .isOne();
      }
      assertThatThrownBy(() -> database.read(Sql.of("DELETE FROM of_a_later_format")::update))
          .isInstanceOf(ProblemException.class);
      assertThat(store.save(new SystemData("later", Map.of(), Instant.EPOCH))).isTrue();
    }
  }
}
