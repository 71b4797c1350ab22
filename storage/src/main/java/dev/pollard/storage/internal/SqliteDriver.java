package dev.pollard.storage.internal;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** The one way to the optional sqlite-jdbc driver, once {@link SqliteCheck} has found it fit. */
public final class SqliteDriver {
  /** What a connection may do to its file. */
  public enum Access {
    READ,
    WRITE
  }

  private SqliteDriver() {}

  public static Connection open(Path file, Access access, Duration lockTimeout)
      throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout((int) lockTimeout.toMillis());
    config.setGetGeneratedKeys(false);
    config.setReadOnly(access == Access.READ);
    // SQLite would make a file that everyone may read.
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    // As a URI, so that the driver reads no "?" in a folder's name as the start of its options.
    return config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
  }

  /** Opens a new database that lives as long as the connection. */
  public static Connection openInMemory() throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setGetGeneratedKeys(false);
    return config.createConnection("jdbc:sqlite::memory:");
  }
}
