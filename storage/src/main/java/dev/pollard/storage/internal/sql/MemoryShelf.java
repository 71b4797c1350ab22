package dev.pollard.storage.internal.sql;

import dev.pollard.storage.internal.SqliteDriver;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.sqlite.SQLiteConnection;

/** Keeps each database as the bytes that its file would hold. */
final class MemoryShelf implements Shelf {
  private final Map<String, byte[]> images = new HashMap<>();

  @Override
  public Connection take(String name, Duration lockTimeout) throws SQLException {
    Connection connection = SqliteDriver.openInMemory();
    byte[] image = images.get(name);
    if (image != null) {
      connection.unwrap(SQLiteConnection.class).deserialize("main", image);
    }
    return connection;
  }

  @Override
  public boolean has(String name) {
    return images.containsKey(name);
  }

  @Override
  public void keep(String name, Connection connection) throws SQLException {
    images.put(name, connection.unwrap(SQLiteConnection.class).serialize("main"));
  }

  @Override
  public long bytesBeside(String name) {
    return images.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(name))
        .mapToLong(entry -> entry.getValue().length)
        .sum();
  }
}
