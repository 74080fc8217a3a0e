package io.openliberty.guides.inventory.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * Everything that differs between the two databases.
 *
 * @param name the folder of its migrations
 * @param migrationSource the same database, with no limit on how long a statement takes
 * @param writers how many transactions may write at once
 * @param setUp the statement that each pooled connection starts with
 */
public record Engine(
    String name, DataSource source, DataSource migrationSource, int writers, String setUp) {
  static final int CONNECTIONS = 10;

  private static final String SQLITE = "jdbc:sqlite:";
  private static final String POSTGRESQL = "jdbc:postgresql:";

  /** Chooses by JDBC URL. Messages never repeat the URL, which may hold a password. */
  public static Engine of(String url, @Nullable String user, @Nullable String password, Path home) {
    if (url.startsWith(SQLITE)) {
      return sqlite(url.substring(SQLITE.length()), home);
    }
    if (url.startsWith(POSTGRESQL)) {
      return postgresql(url, user, password);
    }
    throw new IllegalArgumentException("it must start with " + SQLITE + " or " + POSTGRESQL);
  }

  private static Engine sqlite(String location, Path home) {
    String[] fileAndOptions = location.replaceFirst("^file:", "").split("(?=\\?)", 2);
    if (!fileAndOptions[0].matches("[^:?].*") || location.contains("mode=memory")) {
      throw new IllegalArgumentException(
          "it must name a file, such as " + SQLITE + "data/inventory.db");
    }
    Path file = home.resolve(fileAndOptions[0]).toAbsolutePath();
    try {
      Files.createDirectories(file.resolveSibling("."));
    } catch (IOException e) {
      throw new IllegalArgumentException("the folder for " + file + " cannot be created", e);
    }
    SQLiteConfig config = new SQLiteConfig();
    // A commit is on disk before it is acknowledged.
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    // Another process may hold the write lock for a while.
    config.setBusyTimeout(10_000);
    config.enforceForeignKeys(true);
    String options = fileAndOptions.length > 1 ? fileAndOptions[1] : "";
    DataSource source = new SqliteSource(SQLITE + file + options, config);
    // With a write-ahead log, readers never wait for the writer.
    return new Engine("sqlite", source, source, 1, "PRAGMA journal_mode = WAL");
  }

  private static Engine postgresql(String url, @Nullable String user, @Nullable String password) {
    PostgresSource source = new PostgresSource(url, user, password);
    PostgresSource.checkOptions(url);
    PostgresSource patient = new PostgresSource(url, user, password);
    patient.setSocketTimeout(0);
    // Compiling a query takes longer than any of ours takes to run.
    return new Engine("postgresql", source, patient, CONNECTIONS, "SET jit = off");
  }
}
