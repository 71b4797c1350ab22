package dev.pollard.storage.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.storage.Store;
import dev.pollard.storage.internal.sql.SqlFailure.Kind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"memory", "folder"})
class SqlDatabaseTest {
  private static final String ORIGIN = "https://example.test";
  private static final Duration TIME = Duration.ofSeconds(30);
  private static final int QUOTA = 100_000;

  @Parameter String kind;
  @TempDir Path folder;
  private Store store;
  private SqlDatabase database;

  @BeforeEach
  void open() throws SqlFailure {
    store = kind.equals("memory") ? Store.inMemory(QUOTA) : Store.open(folder, QUOTA);
    database = create(ORIGIN, "../notes");
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void boundValuesComeBackInALaterTransaction() throws SqlFailure {
    SqlResult insert =
        execute(database, "INSERT INTO t VALUES (7, ?), (8, ?), (9, ?)", "a'; --", 1.5, null);
    SqlResult select = execute(database, "SELECT value FROM t WHERE id >= ?; -- all", 7.0);

    assertThat(insert).isEqualTo(new SqlResult(9L, 3, List.of()));
    assertThat(select.rows().stream().map(row -> row.get("value")))
        .containsExactly("a'; --", 1.5, null);
    assertThat(select.insertId()).isNull();
    assertThat(select.rowsAffected()).isZero();
  }

  @Test
  void failureRollsBackEarlierStatements() throws SqlFailure {
    assertThatThrownBy(
            () ->
                database.transact(
                    false,
                    TIME,
                    session -> {
                      session.execute("INSERT INTO t VALUES (1, 'a')", List.of());
                      return session.execute("INSERT INTO t VALUES (1, 'b')", List.of());
                    }))
        .satisfies(isOfKind(Kind.CONSTRAINT));

    assertThat(execute(database, "SELECT * FROM t").rows()).isEmpty();
  }

  @Test
  void nothingRunsAfterAStatementEndsTheTransaction() throws SqlFailure {
    SqlDatabase.Work<SqlResult> work =
        session -> {
          assertThatThrownBy(
                  () ->
                      session.execute("INSERT OR ROLLBACK INTO t VALUES (1, 1), (1, 2)", List.of()))
              .satisfies(isOfKind(Kind.CONSTRAINT));
          return session.execute("INSERT INTO t VALUES (2, 'late')", List.of());
        };

    assertThatThrownBy(() -> database.transact(false, TIME, work))
        .satisfies(isOfKind(Kind.DATABASE));
    assertThat(execute(database, "SELECT * FROM t").rows()).isEmpty();
  }

  @Test
  void statementsThatLeaveTheDatabaseAreRefused() {
    Path other = folder.resolve("other.sqlite");
    for (String sql :
        List.of(
            "ATTACH '" + other + "' AS other",
            "/* */ vacuum INTO '" + other + "'",
            "backup to " + other,
            "PRAGMA max_page_count = 1000",
            "COMMIT",
            "SELECT 1; SELECT 2",
            "SELECT file FROM pragma_database_list",
            "DROP TABLE __pollard_info",
            "SELECT ?")) {
      assertThatThrownBy(() -> execute(database, sql), sql).satisfies(isOfKind(Kind.SYNTAX));
    }
    assertThat(other).doesNotExist();
  }

  @Test
  void triggerMayHoldSeveralStatements() throws SqlFailure {
    execute(
        database,
        "CREATE TRIGGER g AFTER INSERT ON t BEGIN SELECT 1; UPDATE t SET value = 'x'; END;");
    execute(database, "INSERT INTO t VALUES (1, 'a')");

    assertThat(execute(database, "SELECT value FROM t").rows())
        .containsExactly(Map.of("value", "x"));
  }

  @Test
  void databasesOfOneOriginShareItsQuota() throws SqlFailure {
    String fill = "INSERT INTO t VALUES (1, zeroblob(50000))";
    SqlDatabase second = create(ORIGIN, "second");
    execute(database, fill);

    assertThatThrownBy(() -> execute(second, fill)).satisfies(isOfKind(Kind.QUOTA));
    assertThat(execute(create("https://other.test", "../notes"), fill).rowsAffected()).isEqualTo(1);
    execute(database, "DELETE FROM t");
    assertThat(execute(second, fill).rowsAffected()).isEqualTo(1);
  }

  @Test
  void readTransactionCannotWrite() {
    assertThatThrownBy(
            () ->
                database.transact(
                    true, TIME, session -> session.execute("DROP TABLE t", List.of())))
        .satisfies(isOfKind(Kind.SYNTAX));
  }

  @Test
  void endlessQueryEndsAtTheTimeLimit() {
    String sql = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT max(i) FROM n";

    assertThatThrownBy(
            () ->
                database.transact(
                    true, Duration.ofMillis(50), session -> session.execute(sql, List.of())))
        .satisfies(isOfKind(Kind.TIMEOUT))
        .hasMessage("the transaction took more than 50 ms");
  }

  private static Consumer<Throwable> isOfKind(Kind kind) {
    return error -> assertThat(((SqlFailure) error).kind()).as(error.getMessage()).isEqualTo(kind);
  }

  private SqlDatabase create(String origin, String name) throws SqlFailure {
    SqlDatabase created = new SqlDatabase(store, origin, name);
    created.transact(
        false,
        TIME,
        session -> {
          session.setVersion("1");
          return session.execute("CREATE TABLE t (id INTEGER PRIMARY KEY, value)", List.of());
        });
    return created;
  }

  private static SqlResult execute(SqlDatabase database, String sql, Object... arguments)
      throws SqlFailure {
    return database.transact(
        false, TIME, session -> session.execute(sql, Arrays.asList(arguments)));
  }
}
