package io.openliberty.guides.inventory.testing;

import io.openliberty.guides.testing.Liberty;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** A real PostgreSQL that wants a password, and that a test can stop and start again. */
public final class Postgres implements AutoCloseable {
  public static final String USER = "inventory";
  public static final String PASSWORD = "pa$${s} word";

  private final int port = Liberty.freePort();
  private final AtomicInteger databases = new AtomicInteger();
  private final Path folder;
  private EmbeddedPostgres server;

  public Postgres() {
    try {
      folder = Liberty.newFolder("postgres");
      start();
      Files.writeString(
          folder.resolve("pg_hba.conf"),
          "host all postgres samehost trust\nhost all all samehost md5\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    administer("SELECT pg_reload_conf()");
    administer("CREATE ROLE " + USER + " LOGIN PASSWORD '" + PASSWORD + "'");
  }

  public void start() {
    try {
      server =
          EmbeddedPostgres.builder()
              .setPort(port)
              .setDataDirectory(folder)
              .setCleanDataDirectory(false)
              .setServerConfig("synchronous_commit", "on")
              .setPGStartupWait(Duration.ofMinutes(1))
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Creates an empty database, and returns its JDBC URL. */
  public String newDatabase() {
    return newDatabase("inventory" + databases.incrementAndGet());
  }

  public String newDatabase(String name) {
    administer("CREATE DATABASE " + name + " OWNER " + USER);
    return "jdbc:postgresql://localhost:" + port + "/" + name;
  }

  /** The environment in which PostgreSQL's own commands act as the administrator. */
  public Map<String, String> administrator() {
    return Map.of("PGHOST", "localhost", "PGPORT", "" + port, "PGUSER", "postgres");
  }

  private void administer(String sql) {
    try (Connection connection = server.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
