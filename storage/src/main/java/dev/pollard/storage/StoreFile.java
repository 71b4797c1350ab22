package dev.pollard.storage;

import dev.pollard.storage.StorageException.Reason;
import dev.pollard.storage.internal.SqliteDriver;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An open file of a store, on which one thread at a time runs a transaction.
 *
 * <p>Only SQLite may open the file: on POSIX, closing any other descriptor of it would drop the
 * locks of the whole process.
 */
final class StoreFile {
  /** The body of a transaction. */
  interface Work<T> {
    T run() throws SQLException;
  }

  /** Makes a value of the current row. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final Duration LOCK_TIMEOUT = Duration.ofSeconds(30);

  private final Path folder;
  private final Path path;
  private final FileFormat format;
  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private boolean syncing;
  private boolean closed;

  private StoreFile(Path path, FileFormat format, Connection connection) {
    this.folder = Objects.requireNonNull(path.getParent());
    this.format = format;
    this.path = path;
    this.connection = connection;
  }

  static StoreFile open(String operation, Path folder, FileFormat format) {
    Path path = folder.toAbsolutePath().resolve(format.fileName());
    try {
      prepare(operation, path, format);
      if (hasLog(path)) {
        // The last writer to close copies the log into the file, which a bad file must be spared.
        openVerified(operation, path, format, SqliteDriver.Access.READ).close();
      }
      return openVerified(operation, path, format, SqliteDriver.Access.WRITE);
    } catch (SQLException e) {
      throw FileFaults.of(operation, path, e);
    } catch (IOException e) {
      throw FileFaults.of(operation, path, e);
    }
  }

  private static StoreFile openVerified(
      String operation, Path path, FileFormat format, SqliteDriver.Access access)
      throws SQLException {
    StoreFile file = new StoreFile(path, format, SqliteDriver.open(path, access, LOCK_TIMEOUT));
    try {
      file.verify(operation);
      return file;
    } catch (SQLException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static boolean hasLog(Path path) {
    return Files.exists(path.resolveSibling(path.getFileName() + "-wal"));
  }

  private static void prepare(String operation, Path path, FileFormat format)
      throws IOException, SQLException {
    Path folder = Objects.requireNonNull(path.getParent());
    if (!Files.isDirectory(folder)) {
      if (Files.isRegularFile(folder)) {
        throw FileFaults.of(operation, folder, Reason.INACCESSIBLE, "a file, not a folder", null);
      }
      Files.createDirectories(folder);
    }
    // The log is looked for first: one that is there before its file is not a racing creator's.
    boolean hasLog = hasLog(path);
    if (!Files.exists(path)) {
      if (hasLog) {
        throw FileFaults.damage("it is missing, but its write-ahead log is there");
      }
      format.create(path);
    }
    if (Files.size(path) == 0) {
      // SQLite would take it for a new database.
      throw FileFaults.damage("it is empty");
    }
    if (!Files.isWritable(path) || !Files.isWritable(folder)) {
      throw FileFaults.of(operation, path, Reason.READ_ONLY, "no permission to write", null);
    }
  }

  private void verify(String operation) throws SQLException {
    if (pragma("application_id") != format.applicationId()) {
      throw FileFaults.damage("it is not a Pollard store");
    }
    checkVersion(operation);
    String verdict = query("PRAGMA integrity_check(1)", row -> row.getString(1)).get(0);
    if (!verdict.equals("ok")) {
      throw FileFaults.damage(Ascii.stripAndCollapse(verdict));
    }
    setSyncing(false);
  }

  /** Without syncing, a commit still reaches the operating system, which outlives the process. */
  private void setSyncing(boolean sync) throws SQLException {
    // SQLite applies this pragma as it compiles it, so the statement cannot be kept.
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA synchronous = " + (sync ? "FULL" : "NORMAL"));
    }
    syncing = sync;
  }

  private void checkVersion(String operation) throws SQLException {
    int version = pragma("user_version");
    if (version > format.version()) {
      String detail = "version " + version + "; this Pollard reads up to " + format.version();
      throw FileFaults.of(operation, path, Reason.NEWER_FORMAT, detail, null);
    }
    if (version < 1) {
      throw FileFaults.damage("it has no format version");
    }
  }

  Path folder() {
    return folder;
  }

  /** Runs work that sees one state of the file. */
  <T> T read(String operation, Work<T> work) {
    return transaction(operation, "BEGIN", false, work);
  }

  /** Runs work while no other connection can write, and keeps all of its changes or none. */
  <T> T write(String operation, Work<T> work) {
    return transaction(operation, "BEGIN IMMEDIATE", false, work);
  }

  /** As {@link #write}, but returns only when the changes have reached the disk. */
  <T> T writeAndSync(String operation, Work<T> work) {
    return transaction(operation, "BEGIN IMMEDIATE", true, work);
  }

  private synchronized <T> T transaction(
      String operation, String begin, boolean sync, Work<T> work) {
    if (closed) {
      throw closedError(operation, folder);
    }
    try {
      if (sync != syncing) {
        setSyncing(sync);
      }
      update(begin);
      // A later Pollard may have upgraded the file since it was opened.
      checkVersion(operation);
      T result = work.run();
      update("COMMIT");
      return result;
    } catch (SQLException e) {
      rollBack(e);
      throw FileFaults.of(operation, path, e);
    } catch (RuntimeException | Error e) {
      rollBack(e);
      throw e;
    }
  }

  static DOMException closedError(String operation, Path folder) {
    return new DOMException(
        operation + ": the store in " + folder + " is closed", DOMException.INVALID_STATE_ERROR);
  }

  private void rollBack(Throwable failure) {
    try {
      // The driver may finalize a statement that fails, so none is trusted afterwards.
      for (PreparedStatement statement : statements.values()) {
        statement.close();
      }
    } catch (SQLException e) {
      failure.addSuppressed(e);
    }
    statements.clear();
    try (PreparedStatement rollback = connection.prepareStatement("ROLLBACK")) {
      rollback.execute();
    } catch (SQLException alreadyRolledBack) {
      // After some faults, a full disk among them, SQLite ends the transaction by itself.
    }
  }

  void update(String sql, @Nullable Object... arguments) throws SQLException {
    bind(sql, arguments).executeUpdate();
  }

  <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments)
      throws SQLException {
    try (ResultSet rows = bind(sql, arguments).executeQuery()) {
      List<T> values = new ArrayList<>();
      while (rows.next()) {
        values.add(reader.read(rows));
      }
      return Collections.unmodifiableList(values);
    }
  }

  private int pragma(String name) throws SQLException {
    return query("PRAGMA " + name, row -> row.getInt(1)).get(0);
  }

  private PreparedStatement bind(String sql, @Nullable Object... arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }

  synchronized void close() {
    closed = true;
    try {
      connection.close();
    } catch (SQLException e) {
      throw FileFaults.of("close", path, e);
    }
  }
}
