package io.openliberty.guides.inventory.store;

import java.sql.Connection;
import java.sql.SQLException;
import org.apache.commons.dbcp2.DelegatingPreparedStatement;
import org.apache.commons.dbcp2.PoolingConnection;
import org.apache.commons.pool2.impl.GenericKeyedObjectPool;
import org.apache.commons.pool2.impl.GenericKeyedObjectPoolConfig;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/**
 * SQLite's data source, with connections that keep their prepared statements. HikariCP leaves that
 * to the driver, and this driver does not do it, though compiling a query costs more than running
 * it.
 */
final class SqliteSource extends SQLiteDataSource {
  /** For each connection. When they are all taken, the least recently used make room. */
  private static final int STATEMENTS = 32;

  SqliteSource(String url, SQLiteConfig config) {
    super(config);
    setUrl(url);
  }

  @Override
  public Connection getConnection() throws SQLException {
    var pooling = new GenericKeyedObjectPoolConfig<DelegatingPreparedStatement>();
    pooling.setMaxTotal(STATEMENTS);
    pooling.setJmxEnabled(false);
    PoolingConnection connection = new PoolingConnection(super.getConnection());
    connection.setStatementPool(new GenericKeyedObjectPool<>(connection, pooling));
    return connection;
  }
}
