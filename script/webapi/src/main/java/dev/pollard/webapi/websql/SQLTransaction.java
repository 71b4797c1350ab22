package dev.pollard.webapi.websql;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.sql.SqlFailure;
import dev.pollard.storage.internal.sql.SqlResult;
import dev.pollard.storage.internal.sql.SqlSession;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The queue of a transaction's statements, which its callbacks may add to. */
public final class SQLTransaction extends PlatformObject {
  private record Statement(
      String sql,
      List<@Nullable Object> values,
      @Nullable SQLStatementCallback onResult,
      @Nullable SQLStatementErrorCallback onError) {}

  private final Page page;
  private final SqlSession session;
  private final Deque<Statement> queue = new ArrayDeque<>();
  private boolean inCallback;

  SQLTransaction(Page page, SqlSession session) {
    this.page = page;
    this.session = session;
  }

  public void executeSql(
      String sql,
      @Nullable List<@Nullable Object> values,
      @Nullable SQLStatementCallback onResult,
      @Nullable SQLStatementErrorCallback onError) {
    if (!inCallback) {
      throw new DOMException(
          "executeSql: the transaction is over", DOMException.INVALID_STATE_ERROR);
    }
    List<@Nullable Object> bound = new ArrayList<>();
    if (values != null) {
      values.forEach(value -> bound.add(toSqlValue(value)));
    }
    queue.add(new Statement(sql, bound, onResult, onError));
  }

  private static @Nullable Object toSqlValue(@Nullable Object value) {
    if (value == null || value == ScriptValue.UNDEFINED) {
      return null;
    }
    if (value instanceof ScriptValue object) {
      return String.valueOf(object.invoke("toString"));
    }
    return value instanceof Double ? value : value.toString();
  }

  /** Runs the callback, then statements until none is left. */
  void run(SQLTransactionCallback callback) throws SqlFailure {
    call(() -> callback.handleEvent(this));
    while (!queue.isEmpty()) {
      execute(queue.remove());
    }
  }

  private void execute(Statement statement) throws SqlFailure {
    SqlResult result;
    try {
      result = session.execute(statement.sql(), statement.values());
    } catch (SqlFailure failure) {
      SQLStatementErrorCallback onError = statement.onError();
      if (onError == null
          || ask(() -> onError.handleEvent(this, new SQLError(failure)))
          || session.isOver()) {
        throw failure;
      }
      return;
    }
    SQLStatementCallback onResult = statement.onResult();
    if (onResult != null) {
      call(() -> onResult.handleEvent(this, new SQLResultSet(result)));
    }
  }

  private void call(Runnable callback) throws SqlFailure {
    ask(
        () -> {
          callback.run();
          return false;
        });
  }

  private boolean ask(BooleanSupplier callback) throws SqlFailure {
    inCallback = true;
    try {
      return callback.getAsBoolean();
    } catch (ScriptException e) {
      page.reportException(e);
      throw new SqlFailure(SqlFailure.Kind.UNKNOWN, "a callback threw " + e.getDescription());
    } finally {
      inCallback = false;
    }
  }
}
