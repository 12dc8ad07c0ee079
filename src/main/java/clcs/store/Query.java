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

  private static final String SET_PATH = "select set_config('search_path', ?, true);";

  /** Does nothing but set the search path, if it is run with one. */
  static final Query NOTHING = new Query("select 1");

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

  /**
   * Runs the statement. An empty {@link Optional} among the arguments is SQL's null.
   *
   * @param searchPath one to set first, in the same transaction
   */
  <T> List<T> run(
      Connection connection, Optional<String> searchPath, Map<String, ?> arguments, Row<T> reader)
      throws SQLException {
    String text = searchPath.isPresent() ? SET_PATH + sql : sql;
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      int index = 1;
      if (searchPath.isPresent()) {
        statement.setString(index++, searchPath.get());
      }
      for (String name : names) {
        Object value = Objects.requireNonNull(arguments.get(name), name);
        statement.setObject(
            index++, value instanceof Optional<?> optional ? optional.orElse(null) : value);
      }
      List<T> rows = new ArrayList<>();
      boolean hasRows = statement.execute();
      if (searchPath.isPresent()) {
        hasRows = statement.getMoreResults();
      }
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
