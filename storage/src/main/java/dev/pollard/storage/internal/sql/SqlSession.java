package dev.pollard.storage.internal.sql;

import dev.pollard.storage.internal.sql.SqlFailure.Kind;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** A transaction in progress. */
public final class SqlSession {
  static final int PAGE_SIZE = 4096;

  /** "PlSQ" in ASCII. */
  private static final int APPLICATION_ID = 0x506c5351;

  private static final int FORMAT_VERSION = 1;
  private static final int MAX_VALUE_BYTES = 16 << 20;
  private static final int MAX_RESULT_BYTES = 64 << 20;
  private static final int BYTES_PER_CELL = 64;
  private static final int STEPS_BETWEEN_CLOCK_CHECKS = 1000;

  private final Connection connection;
  private final Duration timeLimit;
  private final long start = System.nanoTime();
  private boolean lost;

  SqlSession(Connection connection, Duration timeLimit) {
    this.connection = connection;
    this.timeLimit = timeLimit;
  }

  void begin(boolean readOnly, long room) throws SQLException, SqlFailure {
    SQLiteConnection sqlite = connection.unwrap(SQLiteConnection.class);
    sqlite.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
    sqlite.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES);
    long pages = Math.max(1, Math.min(Integer.MAX_VALUE, room / PAGE_SIZE));
    run("PRAGMA main.max_page_count = " + pages);
    run("PRAGMA temp.max_page_count = " + pages);
    // Spilling would lock out a reader on this very thread until the commit.
    run("PRAGMA cache_spill = OFF");
    run("PRAGMA query_only = " + readOnly);
    if (number("PRAGMA page_count") == 0 && !readOnly) {
      // So that deleting rows gives room back to the origin's other databases.
      run("PRAGMA auto_vacuum = FULL");
    }
    run(readOnly ? "BEGIN" : "BEGIN IMMEDIATE");
    if (!isNew()
        && (number("PRAGMA application_id") != APPLICATION_ID
            || number("PRAGMA user_version") != FORMAT_VERSION)) {
      throw new SqlFailure(Kind.DATABASE, "the database is damaged or in a newer format");
    }
    ProgressHandler.setHandler(
        connection,
        STEPS_BETWEEN_CLOCK_CHECKS,
        new ProgressHandler() {
          @Override
          protected int progress() {
            return isLate() ? 1 : 0;
          }
        });
  }

  void commit() throws SQLException, SqlFailure {
    checkUsable();
    run("COMMIT");
  }

  /** The version that the page gave the database, or null if the database is new. */
  public @Nullable String getVersion() throws SqlFailure {
    try {
      if (isNew()) {
        return null;
      }
      try (Statement statement = connection.createStatement();
          ResultSet row = statement.executeQuery("SELECT version FROM " + SqlDatabase.INFO_TABLE)) {
        return row.next() ? row.getString(1) : "";
      }
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  /** Sets the version, and so makes a new database. */
  public void setVersion(String version) throws SqlFailure {
    checkUsable();
    try {
      if (isNew()) {
        run("PRAGMA application_id = " + APPLICATION_ID);
        run("PRAGMA user_version = " + FORMAT_VERSION);
        run("CREATE TABLE " + SqlDatabase.INFO_TABLE + " (id INTEGER PRIMARY KEY, version TEXT)");
      }
      try (PreparedStatement statement =
          connection.prepareStatement(
              "REPLACE INTO " + SqlDatabase.INFO_TABLE + " VALUES (1, ?)")) {
        statement.setString(1, version);
        statement.execute();
      }
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  /**
   * Runs a page's statement. After a failure the transaction can usually go on.
   *
   * @param arguments a String, a Double or null for each {@code ?}
   */
  public SqlResult execute(String sql, List<@Nullable Object> arguments) throws SqlFailure {
    checkUsable();
    List<String> tokens = StatementPolicy.check(sql);
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, arguments);
      long changesBefore = number("SELECT total_changes()");
      List<Map<String, @Nullable Object>> rows =
          statement.execute() ? read(statement.getResultSet()) : List.of();
      // changes() goes on telling of an earlier statement until another one writes.
      boolean wrote = number("SELECT total_changes()") > changesBefore;
      int affected = wrote ? (int) number("SELECT changes()") : 0;
      Long id =
          affected > 0 && tokens.contains("into") ? number("SELECT last_insert_rowid()") : null;
      return new SqlResult(id, affected, rows);
    } catch (SQLException e) {
      lost = hasRolledBack();
      throw isLate() ? timeout() : new SqlFailure(e);
    }
  }

  /** Whether no further statement can run, whatever the page wishes. */
  public boolean isOver() {
    return lost || isLate();
  }

  private void checkUsable() throws SqlFailure {
    if (isLate()) {
      throw timeout();
    }
    if (lost) {
      throw new SqlFailure(Kind.DATABASE, "a failed statement has rolled the transaction back");
    }
  }

  private boolean isLate() {
    return Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) > 0;
  }

  private SqlFailure timeout() {
    return new SqlFailure(
        Kind.TIMEOUT, "the transaction took more than " + timeLimit.toMillis() + " ms");
  }

  /** {@code OR ROLLBACK} and a full database end the transaction. Only then can another begin. */
  private boolean hasRolledBack() {
    try {
      run("BEGIN");
      return true;
    } catch (SQLException stillInTransaction) {
      return false;
    }
  }

  private boolean isNew() throws SQLException {
    return number("SELECT count(*) FROM sqlite_schema") == 0;
  }

  private static void bind(PreparedStatement statement, List<@Nullable Object> arguments)
      throws SQLException, SqlFailure {
    int expected = statement.getParameterMetaData().getParameterCount();
    if (expected != arguments.size()) {
      throw new SqlFailure(
          Kind.SYNTAX,
          "executeSql: " + arguments.size() + " arguments for " + expected + " places");
    }
    for (int i = 0; i < expected; i++) {
      if (arguments.get(i) instanceof Double number
          && number == Math.rint(number)
          && Math.abs(number) < 0x1p53) {
        statement.setLong(i + 1, number.longValue());
      } else {
        statement.setObject(i + 1, arguments.get(i));
      }
    }
  }

  private static List<Map<String, @Nullable Object>> read(ResultSet results)
      throws SQLException, SqlFailure {
    ResultSetMetaData columns = results.getMetaData();
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    long bytes = 0;
    while (results.next()) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        Object value =
            results.getObject(i) instanceof Number n
                ? (Object) n.doubleValue()
                : results.getString(i);
        row.put(columns.getColumnLabel(i), value);
        bytes += BYTES_PER_CELL + (value instanceof String text ? 2L * text.length() : 0);
        if (bytes > MAX_RESULT_BYTES) {
          throw new SqlFailure(Kind.TOO_LARGE, "executeSql: the result takes more than 64 MiB");
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private void run(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private long number(String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(sql)) {
      return row.next() ? row.getLong(1) : 0;
    }
  }
}
