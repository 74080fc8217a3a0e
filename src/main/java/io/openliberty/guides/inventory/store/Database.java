package io.openliberty.guides.inventory.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import io.openliberty.guides.inventory.model.Turns;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Logger;

/** Lends pooled connections to a migrated database, and turns an outage into a problem. */
public final class Database implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Database.class.getName());
  private static final Duration CONNECTION_WAIT = Duration.ofSeconds(2);

  /** Work on a borrowed connection. */
  interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  private final Engine engine;
  private final HikariDataSource pool;

  /** SQLite has one writer. Queueing here is fair, where its own retries would starve some. */
  private final Semaphore writers;

  private final Semaphore largeReaders = new Semaphore(Limits.LARGE_BODIES, true);
  private final Lock migrating = new ReentrantLock();
  private volatile boolean migrated;

  /**
   * Opens the database. One that is away is no error: it is migrated once it is back.
   *
   * @throws IllegalArgumentException if it is there but cannot be used
   */
  public Database(Engine engine) {
    this.engine = engine;
    writers = new Semaphore(engine.writers(), true);
    try {
      Migrations.apply(engine);
      migrated = true;
    } catch (SQLException away) {
      LOG.warning(
          "The database of inventory.db.url is away; starting without it: " + away.getMessage());
    }
    HikariConfig config = new HikariConfig();
    config.setPoolName("inventory");
    config.setDataSource(engine.source());
    config.setConnectionInitSql(engine.setUp());
    config.setMaximumPoolSize(Engine.CONNECTIONS);
    config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
    config.setValidationTimeout(CONNECTION_WAIT.toMillis() / 2);
    config.setInitializationFailTimeout(-1);
    pool = new HikariDataSource(config);
  }

  /** Runs work whose every statement stands alone. */
  <T> T read(Work<T> work) {
    try (Connection connection = pool.getConnection()) {
      if (!migrated) {
        migrateLate();
      }
      return work.on(connection);
    } catch (SQLException e) {
      throw unavailable(e);
    }
  }

  /** Reads what may fill a body. Only a few do at once, which bounds their memory. */
  <T> T readLarge(Work<T> work) {
    return inTurn(largeReaders, "reads", work);
  }

  /** Runs work as one transaction. However it fails, nothing of it is stored. */
  <T> T write(Work<T> work) {
    return inTurn(
        writers,
        "writes",
        connection -> {
          try {
            // In SQL, because SQLite's driver loses track of its auto-commit mode when it fails.
            Sql.of("BEGIN").update(connection);
            T result = work.on(connection);
            Sql.of("COMMIT").update(connection);
            return result;
          } catch (SQLException | RuntimeException | Error e) {
            // A ROLLBACK could fail as well. Closing the connection leaves nothing to the next
            // write.
            pool.evictConnection(connection);
            throw e;
          }
        });
  }

  private <T> T inTurn(Semaphore turns, String waiting, Work<T> work) {
    Turns.await(turns, "database " + waiting);
    try {
      return read(work);
    } finally {
      turns.release();
    }
  }

  /** The first request migrates. Others are turned away meanwhile, as that may take long. */
  private void migrateLate() throws SQLException {
    if (!migrating.tryLock()) {
      throw new SQLException("It is being migrated");
    }
    try {
      if (!migrated) {
        Migrations.apply(engine);
        migrated = true;
      }
    } catch (IllegalArgumentException refused) {
      throw new SQLException(refused.getMessage());
    } finally {
      migrating.unlock();
    }
  }

  /** Logs the innermost cause, since the message of a failed batch repeats the users' data. */
  private static ProblemException unavailable(Throwable failure) {
    if (failure.getCause() != null) {
      return unavailable(failure.getCause());
    }
    LOG.warning(
        "The database failed: " + String.valueOf(failure.getMessage()).replaceAll("\\s+", " "));
    return new ProblemException(
        Kind.UNAVAILABLE, "The database is not available. Try again shortly.");
  }

  @Override
  public void close() {
    pool.close();
  }
}
