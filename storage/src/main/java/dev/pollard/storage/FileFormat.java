package dev.pollard.storage;

import dev.pollard.storage.internal.PrivateFile;
import dev.pollard.storage.internal.SqliteDriver;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/**
 * The format of one of a store's files, as docs/reference/storage.md describes it. Every later
 * Pollard must read it; a change of any kind needs a new version.
 *
 * @param applicationId four ASCII letters that tell the file from any other SQLite database
 */
record FileFormat(String fileName, int applicationId, int version, String schema) {
  static final FileFormat LOCAL_STORAGE =
      new FileFormat(
          "local-storage.sqlite",
          0x506c4c53, // PlLS
          1,
          """
          CREATE TABLE origins (
            id       INTEGER PRIMARY KEY,
            origin   TEXT    NOT NULL UNIQUE,
            length   INTEGER NOT NULL,
            used     INTEGER NOT NULL,
            revision INTEGER NOT NULL
          ) STRICT;
          CREATE TABLE items (
            id        INTEGER PRIMARY KEY,
            origin_id INTEGER NOT NULL REFERENCES origins,
            key       BLOB    NOT NULL,
            checksum  INTEGER NOT NULL,
            value     BLOB    NOT NULL,
            UNIQUE (origin_id, key)
          ) STRICT;
          """);

  static final FileFormat INDEXED_DB =
      new FileFormat(
          "indexeddb.sqlite",
          0x506c4944, // PlID
          1,
          """
          CREATE TABLE databases (
            id      INTEGER PRIMARY KEY AUTOINCREMENT,
            origin  TEXT    NOT NULL,
            name    BLOB    NOT NULL,
            version INTEGER NOT NULL,
            used    INTEGER NOT NULL,
            UNIQUE (origin, name)
          ) STRICT;
          CREATE TABLE stores (
            database_id    INTEGER NOT NULL REFERENCES databases,
            id             INTEGER NOT NULL,
            name           BLOB    NOT NULL,
            key_path       TEXT,
            auto_increment INTEGER NOT NULL,
            next_key       INTEGER NOT NULL,
            revision       INTEGER NOT NULL,
            PRIMARY KEY (database_id, id)
          ) STRICT;
          CREATE TABLE indexes (
            database_id INTEGER NOT NULL REFERENCES databases,
            id          INTEGER NOT NULL,
            store_id    INTEGER NOT NULL,
            name        BLOB    NOT NULL,
            key_path    TEXT    NOT NULL,
            is_unique   INTEGER NOT NULL,
            multi_entry INTEGER NOT NULL,
            PRIMARY KEY (database_id, id)
          ) STRICT;
          CREATE TABLE records (
            database_id INTEGER NOT NULL REFERENCES databases,
            store_id    INTEGER NOT NULL,
            key         BLOB    NOT NULL,
            checksum    INTEGER NOT NULL,
            index_keys  BLOB    NOT NULL,
            value       BLOB    NOT NULL,
            PRIMARY KEY (database_id, store_id, key)
          ) STRICT;
          """);

  /**
   * Makes a file with empty tables. It appears whole, so a file without the format's marks is
   * always damaged and never half made.
   */
  void create(Path file) throws IOException, SQLException {
    PrivateFile.create(file, this::writeSchema);
  }

  private void writeSchema(Path draft) throws SQLException {
    try (Connection connection =
            SqliteDriver.open(draft, SqliteDriver.Access.WRITE, Duration.ZERO);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(
          "BEGIN; PRAGMA application_id = %s; PRAGMA user_version = %s; %s COMMIT"
              .formatted(applicationId, version, schema));
      statement.execute("PRAGMA journal_mode = WAL");
    }
  }
}
