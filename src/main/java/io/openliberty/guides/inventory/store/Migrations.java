package io.openliberty.guides.inventory.store;

import java.io.FileNotFoundException;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Brings a database to this release's format. */
final class Migrations {
  private Migrations() {}

  /**
   * Migrates over a plain connection, since a pooled one would change SQLite's journal mode even in
   * a database that is then refused.
   *
   * @throws SQLException if the database is away, and a later try may work
   * @throws IllegalArgumentException if this release cannot use the database
   */
  static void apply(Engine engine) throws SQLException {
    try {
      engine.migrationSource().getConnection().close();
      Flyway flyway =
          Flyway.configure(Migrations.class.getClassLoader())
              .dataSource(engine.migrationSource())
              .resourceProvider(new MigrationScripts(engine.name()))
              .javaMigrationClassProvider(List::of)
              // A replica waits for the one that migrates, however long that takes.
              .lockRetryCount(-1)
              .load();
      refuseNewerFormat(flyway.info().current());
      flyway.migrate();
    } catch (SQLException | FlywayException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof SQLException failure && isOutage(failure)) {
          throw failure;
        }
      }
      throw new IllegalArgumentException("the database cannot be used: " + e.getMessage(), e);
    }
  }

  private static void refuseNewerFormat(@Nullable MigrationInfo current) {
    if (current != null
        && (current.getState() == MigrationState.FUTURE_SUCCESS
            || current.getState() == MigrationState.FUTURE_FAILED)) {
      throw new IllegalArgumentException(
          "the database has format "
              + current.getVersion()
              + ", from a newer release, and was left untouched. Run that release, or restore a backup");
    }
  }

  private static boolean isOutage(SQLException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      // A certificate that is missing or wrong is reported as a failure to connect, too.
      if (cause instanceof FileNotFoundException || cause instanceof GeneralSecurityException) {
        return false;
      }
    }
    // SQL states: no connection (but 08004 is a refusal), out of resources, starting or stopping.
    return String.valueOf(failure.getSQLState()).matches("08(?!004).*|53.*|57P.*")
        || (failure instanceof SQLiteException sqlite
            && sqlite.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code);
  }
}
