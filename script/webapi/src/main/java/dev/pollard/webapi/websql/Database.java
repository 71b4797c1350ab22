package dev.pollard.webapi.websql;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.storage.internal.sql.SqlDatabase;
import dev.pollard.storage.internal.sql.SqlFailure;
import dev.pollard.storage.internal.sql.SqlSession;
import dev.pollard.webidl.internal.PlatformObject;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A page's handle on a database. A transaction runs whole in one task, so no two of a window's ever
 * wait for each other.
 */
public final class Database extends PlatformObject {
  private final Page page;
  private final SqlDatabase database;
  private String version;

  /** The version that statements insist on, or the empty string for any. */
  private String expectedVersion;

  Database(Page page, SqlDatabase database, String version, String expectedVersion) {
    this.page = page;
    this.database = database;
    this.version = version;
    this.expectedVersion = expectedVersion;
  }

  /** The version as of this handle's last transaction. */
  public String getVersion() {
    return version;
  }

  public void transaction(
      SQLTransactionCallback callback,
      @Nullable SQLTransactionErrorCallback onError,
      @Nullable Runnable onSuccess) {
    queue(false, session -> runStatements(session, callback), onError, onSuccess);
  }

  public void readTransaction(
      SQLTransactionCallback callback,
      @Nullable SQLTransactionErrorCallback onError,
      @Nullable Runnable onSuccess) {
    queue(true, session -> runStatements(session, callback), onError, onSuccess);
  }

  public void changeVersion(
      String oldVersion,
      String newVersion,
      @Nullable SQLTransactionCallback callback,
      @Nullable SQLTransactionErrorCallback onError,
      @Nullable Runnable onSuccess) {
    SqlDatabase.Work<String> work =
        session -> {
          if (!readVersion(session).equals(oldVersion)) {
            throw wrongVersion(oldVersion);
          }
          if (callback != null) {
            new SQLTransaction(page, session).run(callback);
          }
          session.setVersion(newVersion);
          return newVersion;
        };
    Runnable adoptVersion =
        () -> {
          expectedVersion = newVersion;
          if (onSuccess != null) {
            onSuccess.run();
          }
        };
    queue(false, work, onError, adoptVersion);
  }

  private String runStatements(SqlSession session, SQLTransactionCallback callback)
      throws SqlFailure {
    if (!readVersion(session).equals(expectedVersion) && !expectedVersion.isEmpty()) {
      throw wrongVersion(expectedVersion);
    }
    new SQLTransaction(page, session).run(callback);
    return version;
  }

  private String readVersion(SqlSession session) throws SqlFailure {
    version = Objects.requireNonNullElse(session.getVersion(), "");
    return version;
  }

  private SqlFailure wrongVersion(String wanted) {
    return new SqlFailure(
        SqlFailure.Kind.VERSION,
        "the database has version \"" + version + "\", not \"" + wanted + "\"");
  }

  /** The work gives the version that it leaves. */
  private void queue(
      boolean readOnly,
      SqlDatabase.Work<String> work,
      @Nullable SQLTransactionErrorCallback onError,
      @Nullable Runnable onSuccess) {
    page.queueTask(
        () -> {
          try {
            version = database.transact(readOnly, timeLimit(page), work);
          } catch (SqlFailure failure) {
            if (onError != null) {
              onError.handleEvent(new SQLError(failure));
            }
            return;
          }
          if (onSuccess != null) {
            onSuccess.run();
          }
        });
  }

  static Duration timeLimit(Page page) {
    return page.options().getScriptLimits().getMaxTime();
  }
}
