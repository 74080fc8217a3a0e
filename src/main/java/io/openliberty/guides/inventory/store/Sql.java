package io.openliberty.guides.inventory.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A statement and its bound parameters. Values are never joined into the text. */
record Sql(String text, List<Object> parameters) {
  /** Reads the current row. */
  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** A parameter that is itself {@code Sql} takes the place of its question mark, as a fragment. */
  static Sql of(String text, Object... parameters) {
    StringBuilder joined = new StringBuilder();
    List<Object> values = new ArrayList<>();
    int from = 0;
    for (Object parameter : parameters) {
      int mark = text.indexOf('?', from);
      joined.append(text, from, mark);
      if (parameter instanceof Sql fragment) {
        joined.append(fragment.text);
        values.addAll(fragment.parameters);
      } else {
        joined.append('?');
        values.add(parameter);
      }
      from = mark + 1;
    }
    return new Sql(joined.append(text, from, text.length()).toString(), values);
  }

  <T> List<T> rows(Connection connection, Reader<T> reader) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text);
        ResultSet rows = bind(statement).executeQuery()) {
      List<T> all = new ArrayList<>();
      while (rows.next()) {
        all.add(reader.read(rows));
      }
      return all;
    }
  }

  <T> Optional<T> first(Connection connection, Reader<T> reader) throws SQLException {
    return rows(connection, reader).stream().findFirst();
  }

  /** Runs a statement that yields one number. */
  long number(Connection connection) throws SQLException {
    return rows(connection, row -> row.getLong(1)).get(0);
  }

  int update(Connection connection) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      return bind(statement).executeUpdate();
    }
  }

  private PreparedStatement bind(PreparedStatement statement) throws SQLException {
    for (int i = 0; i < parameters.size(); i++) {
      statement.setObject(i + 1, parameters.get(i));
    }
    return statement;
  }
}
