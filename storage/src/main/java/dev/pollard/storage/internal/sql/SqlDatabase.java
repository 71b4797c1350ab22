package dev.pollard.storage.internal.sql;

import dev.pollard.storage.Store;
import dev.pollard.storage.internal.SqliteCheck;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** One named database of one origin, kept in the same place as a store's items. */
public final class SqlDatabase {
  /** The body of a transaction. */
  public interface Work<T> {
    T run(SqlSession session) throws SqlFailure;
  }

  /** Holds the version that the page gave its database. */
  static final String INFO_TABLE = "__pollard_info";

  /** What a database takes up before it has a table of the page's. */
  private static final int EMPTY_SIZE = 3 * SqlSession.PAGE_SIZE;

  private static final Map<Store, Map<String, Shelf>> SHELVES = new WeakHashMap<>();

  private final Shelf shelf;
  private final String name;
  private final long quota;

  /**
   * Names a database, and does not open it yet.
   *
   * @throws IllegalStateException if the SQLite driver is absent or cannot work
   */
  public SqlDatabase(Store store, String origin, String name) {
    SqliteCheck.require("openDatabase: Web SQL");
    this.shelf = shelfOf(store, origin);
    this.name = name;
    this.quota = store.getQuota();
  }

  private static synchronized Shelf shelfOf(Store store, String origin) {
    Path folder = store.getFolder();
    return SHELVES
        .computeIfAbsent(store, key -> new HashMap<>())
        .computeIfAbsent(
            origin, key -> folder == null ? new MemoryShelf() : new FolderShelf(folder, origin));
  }

  /** Gives the database's version. If it is new, makes it with the initial one and gives null. */
  public @Nullable String open(String initialVersion, Duration timeLimit) throws SqlFailure {
    synchronized (shelf) {
      // Reading first lets a page open a database from inside a transaction on it.
      String found = shelf.has(name) ? readVersion(timeLimit).orElse(null) : null;
      return found != null ? found : create(initialVersion, timeLimit).orElse(null);
    }
  }

  private Optional<String> readVersion(Duration timeLimit) throws SqlFailure {
    return transact(true, timeLimit, session -> Optional.ofNullable(session.getVersion()));
  }

  /** Gives the version that another process has made it with in the meantime, if one has. */
  private Optional<String> create(String version, Duration timeLimit) throws SqlFailure {
    return transact(
        false,
        timeLimit,
        session -> {
          String found = session.getVersion();
          if (found == null) {
            session.setVersion(version);
          }
          return Optional.ofNullable(found);
        });
  }

  /**
   * Runs work, and commits it unless it throws. An origin's transactions take turns, so that they
   * cannot pass its quota together.
   *
   * @param timeLimit the real time after which no statement may run
   */
  public <T> T transact(boolean readOnly, Duration timeLimit, Work<T> work) throws SqlFailure {
    synchronized (shelf) {
      try {
        long room = quota - shelf.bytesBeside(name);
        if (room < EMPTY_SIZE && !shelf.has(name)) {
          throw new SqlFailure(SqlFailure.Kind.QUOTA, "the origin's quota has no room left");
        }
        // Closing a connection rolls back whatever it has not committed.
        try (Connection connection = shelf.take(name, timeLimit)) {
          SqlSession session = new SqlSession(connection, timeLimit);
          session.begin(readOnly, room);
          T result = work.run(session);
          session.commit();
          if (!readOnly) {
            shelf.keep(name, connection);
          }
          return result;
        }
      } catch (SQLException e) {
        throw new SqlFailure(e);
      } catch (IOException e) {
        throw new SqlFailure(SqlFailure.Kind.DATABASE, "the database cannot be opened: " + e);
      }
    }
  }
}
