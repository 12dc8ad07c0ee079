package clcs.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * One SQL statement with {@code :named} parameters.
 *
 * <p>Every change to the queue is a single statement that commits by itself. So a process that
 * freezes never leaves a transaction open, with locks that would keep others from its jobs.
 */
final class Query {
  private static final Pattern PARAMETER = Pattern.compile("(?<!:):([a-zA-Z]+)");

  /** Reads a job's id from the first column. */
  static final Row<UUID> ID = row -> row.getObject(1, UUID.class);

  /** Reads the current row. */
  @FunctionalInterface
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final String sql;
  private final List<String> names;

  private final boolean hasSetup;

  Query(String text) {
    this(text, false);
  }

  /** A statement that is sent together with one that prepares for it, in one transaction. */
  static Query after(String setup, String text) {
    return new Query(setup + ";" + text, true);
  }

  private Query(String text, boolean hasSetup) {
    this.hasSetup = hasSetup;
    sql = PARAMETER.matcher(text).replaceAll("?");
    names = PARAMETER.matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Runs the statement. An empty {@link Optional} among the arguments is SQL's null. */
  <T> List<T> run(Connection connection, Map<String, ?> arguments, Row<T> reader)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int index = 0; index < names.size(); index++) {
        Object value = Objects.requireNonNull(arguments.get(names.get(index)), names.get(index));
        statement.setObject(
            index + 1, value instanceof Optional<?> optional ? optional.orElse(null) : value);
      }
      List<T> rows = new ArrayList<>();
      boolean hasRows = statement.execute();
      if (hasSetup) {
        hasRows = statement.getMoreResults();
      }
      if (hasRows) {
        try (ResultSet result = statement.getResultSet()) {
          while (result.next()) {
            rows.add(reader.read(result));
          }
        }
      }
      return rows;
    }
  }
}
