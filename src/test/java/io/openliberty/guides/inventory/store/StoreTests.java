package io.openliberty.guides.inventory.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.openliberty.guides.inventory.model.InventoryList;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.Match;
import io.openliberty.guides.inventory.model.Pagination;
import io.openliberty.guides.inventory.model.Search;
import io.openliberty.guides.inventory.model.SystemData;
import io.openliberty.guides.inventory.model.ValueCount;
import io.openliberty.guides.inventory.system.ExposedProperties;
import io.openliberty.guides.inventory.testing.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the store must do on every engine. A subclass supplies the engine. */
abstract class StoreTests {
  private static final Instant SEEN = Instant.parse("2026-01-02T03:04:05.678Z");
  static final Search ALL = new Search("", List.of());
  static final ExposedProperties ANY = ExposedProperties.parse("*");

  Engine engine;
  private Database database;
  private SystemStore store;

  abstract Engine emptyDatabase();

  /** How many milliseconds a write on this connection waits for a lock. */
  abstract long patience(Connection connection) throws SQLException;

  /** The same database, where a write waits a second at most. */
  abstract Engine hasty();

  @BeforeEach
  void open() {
    engine = emptyDatabase();
    database = new Database(engine);
    store = new SystemStore(database, ANY);
  }

  @AfterEach
  void close() {
    database.close();
  }

  private boolean save(String hostname, Map<String, String> properties) {
    return store.save(new SystemData(hostname, properties, SEEN));
  }

  private List<String> found(String part, String... matches) {
    InventoryList list =
        store.list(new Search(part, Stream.of(matches).map(Match::parse).toList()), 0, 100);
    List<String> hostnames = list.systems().map(SystemData::hostname).toList();
    assertThat(list.total()).isEqualTo(hostnames.size());
    return hostnames;
  }

  void execute(Engine target, String script) throws SQLException {
    try (Connection connection = target.source().getConnection();
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    }
  }

  @Test
  void savesReplacesAndRemovesWholeEntries() {
    Map<String, String> awkward = Map.of("b", "'); DROP TABLE systems; -- ? 😀", "", "");

    assertThat(save("h", Map.of("a", "1"))).isTrue();
    assertThat(save("h", awkward)).isFalse();
    assertThat(store.find("h")).contains(new SystemData("h", awkward, SEEN));
    assertThat(store.count()).isEqualTo(1);
    assertThat(store.remove("h")).isTrue();
    assertThat(store.remove("h")).isFalse();
    assertThat(store.find("h")).isEmpty();
    assertThat(store.count()).isZero();
    assertThat(store.summarize("b", 0, 10).items()).isEmpty();
  }

  @Test
  void pagesInByteOrderWithTheTotalOfAllPages() {
    List<String> ordered = List.of("10.0.0.1", "[::1]", "a-b", "a.b", "a:1", "a_b", "ab");
    ordered.stream().sorted(Comparator.reverseOrder()).forEach(name -> save(name, Map.of()));

    assertThat(found("")).isEqualTo(ordered);
    assertThat(store.list(ALL, 2, 2).systems())
        .extracting(SystemData::hostname)
        .containsExactly("a-b", "a.b");
    InventoryList pastTheEnd = store.list(ALL, Integer.MAX_VALUE, 1000);
    assertThat(pastTheEnd.systems()).isEmpty();
    assertThat(pastTheEnd.total()).isEqualTo(7);
  }

  @Test
  void searchesLiterallyAndMatchesExactly() {
    save("a_b", Map.of("java", "11", "os", "Linux"));
    save("axb", Map.of("java", "11", "os", "linux", "path", "C:\\x"));
    save("c", Map.of("java", "110", "os", "Linux"));

    assertThat(found("A_")).containsExactly("a_b");
    for (String special : List.of("%", "!", "\\", "'", "?")) {
      assertThat(found(special)).isEmpty();
    }
    assertThat(found("", "java:11")).containsExactly("a_b", "axb");
    assertThat(found("", "java:11", "os:Linux")).containsExactly("a_b");
    assertThat(found("x", "java:11", "path:C:\\x")).containsExactly("axb");
    assertThat(found("", "java:11", "java:110")).isEmpty();
  }

  @Test
  void summarizesByCountAndThenByValue() {
    List<String> values = List.of("b", "17", "é", "B", "17", "", "17", "é");
    IntStream.range(0, values.size()).forEach(i -> save("h" + i, Map.of("v", values.get(i))));
    save("other", Map.of("w", "17"));

    assertThat(store.summarize("v", 0, 10).items())
        .containsExactly(
            new ValueCount("17", 3),
            new ValueCount("é", 2),
            new ValueCount("", 1),
            new ValueCount("B", 1),
            new ValueCount("b", 1));
    assertThat(store.summarize("v", 1, 1).items()).containsExactly(new ValueCount("é", 2));
    assertThat(store.summarize("v", 1, 1).pagination()).isEqualTo(new Pagination(5, 1, 1));
    assertThat(store.summarize("v", 9, 1).items()).isEmpty();
    assertThat(store.summarize("v", 9, 1).pagination()).isEqualTo(new Pagination(5, 9, 1));
  }

  @Test
  void tellsLongValuesApartByTheirLastCharacter() {
    String start =
        new Random(5)
            .ints(20_000, 0x20000, 0x2A000)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    String key = start.substring(0, 2 * Limits.KEY_LENGTH);
    save("a", Map.of(key, start + "1"));
    save("b", Map.of(key, start + "2"));
    save("c", Map.of(key, start + "2"));

    assertThat(found("", key + ":" + start + "1")).containsExactly("a");
    assertThat(store.summarize(key, 0, 10).items())
        .containsExactly(new ValueCount(start + "2", 2), new ValueCount(start + "1", 1));
  }

  @Test
  void racingWritersAndReadersOnlyEverSeeOneWholeEntry() {
    try (Database second = new Database(engine)) {
      List<SystemStore> stores = List.of(store, new SystemStore(second, ANY));
      List<Boolean> created =
          Parallel.start(
                  200,
                  16,
                  i -> {
                    boolean isNew =
                        stores
                            .get(i % 2)
                            .save(
                                new SystemData(
                                    "h", Map.of("writer", "" + i, "only" + i, "x"), SEEN));
                    Map<String, String> read = store.find("h").orElseThrow().properties();
                    assertThat(read).containsOnlyKeys("writer", "only" + read.get("writer"));
                    return isNew;
                  })
              .join();

      assertThat(created).containsOnlyOnce(true);
      assertThat(store.count()).isEqualTo(1);
    }
  }

  @Test
  void theTotalStaysRightWhileHostsComeAndGo() {
    Parallel.start(
            300,
            16,
            i -> i % 3 == 0 ? store.remove("h" + i % 10) : save("h" + i % 10, Map.of("a", "b")))
        .join();

    assertThat(store.count()).isEqualTo(found("h", "a:b").size());
  }

  @Test
  void aWriteThatFailsAtAnyStepStoresNothingAndTheNextWorks() {
    FaultyDriver driver = new FaultyDriver();
    try (Database faulty = new Database(driver.before(engine))) {
      SystemStore failing = new SystemStore(faulty, ANY);
      for (Throwable failure :
          List.of(
              new SQLException("Disk full"),
              new IllegalStateException(),
              new StackOverflowError())) {
        int step = 0;
        Throwable thrown;
        do {
          failing.save(new SystemData("h", Map.of("a", "old"), SEEN));
          driver.failAt(++step, failure);
          thrown =
              catchThrowable(() -> failing.save(new SystemData("h", Map.of("a", "new"), SEEN)));

          assertThat(driver.hasFailed()).isEqualTo(thrown != null);
          String expected = thrown == null ? "new" : "old";
          assertThat(store.find("h").orElseThrow().properties()).isEqualTo(Map.of("a", expected));
          assertThat(found("", "a:" + expected)).containsExactly("h");
        } while (thrown != null);
        assertThat(step).isGreaterThan(10);
      }
    }
  }

  @Test
  void aWriteThatOutwaitsAnothersLockStoresNothingAndTheNextWork() throws SQLException {
    database.close();
    database = new Database(hasty());
    store = new SystemStore(database, ANY);
    save("h", Map.of("a", "old"));
    try (Connection other = engine.source().getConnection();
        Statement sql = other.createStatement()) {
      assertThat(patience(other)).as("unless it is shortened").isEqualTo(10_000);
      sql.execute("BEGIN");
      sql.execute("UPDATE systems SET revision = revision");
      assertThatThrownBy(() -> save("h", Map.of("a", "lost")))
          .hasMessageContaining("not available");
    }

    assertThat(found("", "a:old")).containsExactly("h");
    for (int i = 0; i < 2 * Engine.CONNECTIONS; i++) {
      assertThat(save("next" + i, Map.of("a", "new"))).isTrue();
    }
    assertThat(found("", "a:new")).hasSize(2 * Engine.CONNECTIONS);
  }

  @Test
  void aReadThatFailedWorksAgainOnceItsCauseIsGone() throws SQLException {
    save("h", Map.of());
    assertThat(found("")).containsExactly("h");

    execute(engine, "ALTER TABLE systems RENAME TO away");
    assertThatThrownBy(() -> found("")).hasMessageContaining("not available");
    execute(engine, "ALTER TABLE away RENAME TO systems");

    assertThat(found("")).containsExactly("h");
  }

  @Test
  void everyNumberOfMatchesWorksInTurn() {
    Map<String, String> properties = new HashMap<>();
    List<String> matches = new ArrayList<>();
    for (int i = 0; i < Limits.MATCHES; i++) {
      properties.put("k" + i, "v");
      matches.add("k" + i + ":v");
    }
    save("h", properties);

    // More statements than a connection keeps prepared.
    for (int count = 0; count <= Limits.MATCHES; count++) {
      String[] some = matches.subList(0, count).toArray(String[]::new);
      assertThat(found("", some)).containsExactly("h");
      assertThat(found("h", some)).containsExactly("h");
    }
  }

  @Test
  void aLargeEntryThatStopsMatchingWhileItsPageIsSentIsLeftOut() {
    String path = "x".repeat(5000);
    List.of("a", "b", "c").forEach(name -> save(name, Map.of("v", "11", "path", path)));
    InventoryList page = store.list(new Search("", List.of(new Match("v", "11"))), 0, 10);

    store.remove("a");
    save("b", Map.of("v", "17", "path", path));

    assertThat(page.systems())
        .containsExactly(new SystemData("c", Map.of("v", "11", "path", path), SEEN));
  }

  @Test
  void aPasswordThatAnEarlierReleaseStoredNeverComesOut() {
    String url = "ldap://svc:secret@dir.test";
    SystemData masked = new SystemData("h", Map.of("url", "ldap://svc:***@dir.test"), SEEN);
    save("h", Map.of("url", url));

    assertThat(store.find("h")).contains(masked);
    assertThat(store.list(ALL, 0, 1).systems()).containsExactly(masked);
    assertThat(store.summarize("url", 0, 1).items())
        .containsExactly(new ValueCount("ldap://svc:***@dir.test", 1));
    assertThat(found("", "url:" + url)).as("a guess is not confirmed").isEmpty();
    assertThat(store.lastSeenIfUnchanged(masked)).as("so the next visit replaces it").isEmpty();
  }

  Engine restoredFormat1() throws IOException, SQLException {
    Engine restored = emptyDatabase();
    execute(
        restored,
        Files.readString(Path.of("src/test/resources/format-1", restored.name() + ".sql")));
    return restored;
  }

  Engine newerFormat() throws IOException, SQLException {
    Engine newer = restoredFormat1();
    execute(
        newer,
        """
        INSERT INTO flyway_schema_history
          (installed_rank, version, description, type, script, installed_by, execution_time, success)
        VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 'test', 0, TRUE)""");
    return newer;
  }

  @Test
  void refusesADatabaseFromANewerRelease() throws IOException, SQLException {
    Engine newer = newerFormat();

    assertThatThrownBy(() -> new Database(newer))
        .hasMessageContaining("format 999, from a newer release");
  }

  /** Every later release must pass this with the dump as it is. */
  @Test
  void opensFormat1() throws IOException, SQLException {
    database.close();
    database = new Database(restoredFormat1());
    store = new SystemStore(database, ANY);
    String longValue = "lib/a.jar:".repeat(20);

    assertThat(store.count()).isEqualTo(2);
    assertThat(store.list(ALL, 0, 10).systems())
        .containsExactly(
            new SystemData("[::1]:9081", Map.of(), SEEN),
            new SystemData(
                "build-7",
                Map.of("java.version", "11", "user.name", "Zoë", "java.class.path", longValue),
                SEEN));
    assertThat(found("", "java.class.path:" + longValue)).containsExactly("build-7");
    assertThat(save("build-7", Map.of())).isFalse();
    assertThat(save("new", Map.of())).isTrue();
    assertThat(store.count()).isEqualTo(3);
  }
}
