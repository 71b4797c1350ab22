package dev.pollard.storage.internal.sql;

import dev.pollard.storage.internal.PrivateFile;
import dev.pollard.storage.internal.SqliteDriver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Keeps each database in a file. The names are hashes, so that no page chooses a path. */
final class FolderShelf implements Shelf {
  private static final String SUFFIX = ".sqlite";

  private final Path folder;

  FolderShelf(Path storeFolder, String origin) {
    folder = storeFolder.resolve("web-sql").resolve(hash(origin));
  }

  @Override
  public Connection take(String name, Duration lockTimeout) throws SQLException, IOException {
    if (!has(name)) {
      Files.createDirectories(folder);
      // SQLite takes an empty file for a new database.
      PrivateFile.create(fileOf(name), draft -> {});
    }
    return SqliteDriver.open(fileOf(name), SqliteDriver.Access.WRITE, lockTimeout);
  }

  @Override
  public boolean has(String name) {
    return Files.exists(fileOf(name));
  }

  @Override
  public void keep(String name, Connection connection) {
    // The commit has written the file.
  }

  @Override
  public long bytesBeside(String name) throws IOException {
    if (!Files.isDirectory(folder)) {
      return 0;
    }
    Path own = fileOf(name);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(SUFFIX) && !file.equals(own))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  private Path fileOf(String name) {
    return folder.resolve(hash(name) + SUFFIX);
  }

  /** The first half of the SHA-256 of the text's code units, each high byte first. */
  private static String hash(String text) {
    ByteBuffer units = ByteBuffer.allocate(2 * text.length());
    units.asCharBuffer().put(text);
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(units.array());
      return HexFormat.of().formatHex(digest, 0, digest.length / 2);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
