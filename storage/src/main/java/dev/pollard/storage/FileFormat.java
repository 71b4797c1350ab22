package dev.pollard.storage;

import dev.pollard.storage.internal.SqliteDriver;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/**
 * Version 1 of the store's file, as docs/reference/storage.md describes it. Every later Pollard
 * must read it; a change of any kind needs a new version.
 */
final class FileFormat {
  static final String FILE_NAME = "local-storage.sqlite";

  /** "PlLS" in ASCII. */
  static final int APPLICATION_ID = 0x506c4c53;

  static final int VERSION = 1;

  private static final String SCHEMA =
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
      """;

  private FileFormat() {}

  /**
   * Makes an empty store, unless another process does so first. It is built under another name and
   * appears whole, so a file without the format's marks is always damaged and never half made.
   */
  static void create(Path file) throws IOException, SQLException {
    Path draft = Files.createTempFile(file.getParent(), FILE_NAME, ".new");
    try {
      try (Connection connection =
              SqliteDriver.open(draft, SqliteDriver.Access.WRITE, Duration.ZERO);
          Statement statement = connection.createStatement()) {
        statement.executeUpdate(
            "BEGIN; PRAGMA application_id = %s; PRAGMA user_version = %s; %s COMMIT"
                .formatted(APPLICATION_ID, VERSION, SCHEMA));
        statement.execute("PRAGMA journal_mode = WAL");
      }
      publish(draft, file);
    } catch (FileAlreadyExistsException lostTheRace) {
      // The winner's file is as good as this one.
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A link fails if the name is taken, where a rename would replace the other file. */
  private static void publish(Path draft, Path file) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (UnsupportedOperationException | FileSystemException noLinks) {
      Files.move(draft, file);
    }
  }
}
