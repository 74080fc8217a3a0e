package io.openliberty.guides.inventory.store;

import io.openliberty.guides.inventory.model.Text;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** PostgreSQL's data source, with checked options and with timeouts that only its URL changes. */
final class PostgresSource extends PGSimpleDataSource {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = Logger.getLogger(PostgresSource.class.getName());

  /** In seconds. Without them, a silent server would hold a request forever. */
  private static final String DEFAULTS =
      "connectTimeout=3&loginTimeout=30&socketTimeout=10&tcpKeepAlive=true";

  PostgresSource(String url, @Nullable String user, @Nullable String password) {
    try {
      // Of two values for an option the later wins, so the URL's own come last.
      setUrl(url.replaceFirst("\\?|$", "?" + DEFAULTS + "&"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("it must look like jdbc:postgresql://host:5432/database");
    }
    if (user != null) {
      setUser(user);
    }
    if (password != null) {
      setPassword(password);
    }
  }

  /** The driver reports a mistyped value as a failure to connect, and ignores a mistyped name. */
  static void checkOptions(String url) {
    Properties options = Objects.requireNonNull(Driver.parseURL(url, null));
    for (String name : options.stringPropertyNames()) {
      PGProperty option = PGProperty.forName(name);
      String[] choices = option == null ? null : option.getChoices();
      if (option == null) {
        LOG.warning(
            "inventory.db.url has an unknown option, which is ignored: " + Text.quote(name));
      } else if (choices != null
          && Stream.of(choices).noneMatch(options.getProperty(name)::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "its option " + name + " must be one of " + String.join(", ", choices));
      }
    }
  }

  /** HikariCP calls this with how long a request waits, which is too short for a slow login. */
  @Override
  public void setLoginTimeout(int seconds) {}
}
