package dev.pollard.storage.internal.sql;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

/**
 * Where one origin's databases rest between transactions. No connection outlives its transaction,
 * so a shelf needs no closing.
 */
interface Shelf {
  /** Connects to a database, which is empty if it is new. */
  Connection take(String name, Duration lockTimeout) throws SQLException, IOException;

  /** Keeps what a connection has just committed. */
  void keep(String name, Connection connection) throws SQLException;

  boolean has(String name);

  /** The bytes that the origin's other databases take up. */
  long bytesBeside(String name) throws IOException;
}
