package dev.pollard.storage.internal.indexed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One request to open or delete a database, and then the connection that it may lead to. The
 * requests for one name take turns. When a name's last use ends, its records may leave memory.
 */
public final class DatabaseUse {
  /** What all the uses of one name share. The storage's monitor guards it. */
  static final class Shared {
    final Locks.Lock requests = new Locks.Lock();
    final Map<DatabaseUse, DatabaseConnection> connections = new LinkedHashMap<>();
    volatile @Nullable Database database;
    int uses;
  }

  private final IndexedStorage storage;
  private final DatabaseName name;
  private final Shared shared;
  private final Object owner;
  private final Locks.Claim turn;

  DatabaseUse(IndexedStorage storage, DatabaseName name, Shared shared, Object owner) {
    this.storage = storage;
    this.name = name;
    this.shared = shared;
    this.owner = owner;
    turn = storage.locks.claim(List.of(shared.requests), true, owner);
  }

  /** Only while this is held may the request load or delete the database, or connect to it. */
  public Locks.Claim turn() {
    return turn;
  }

  public Database load() {
    Database database = storage.archive.load(name, shared.database);
    shared.database = database;
    return database;
  }

  /** Deletes the database and gives its version, or 0 if there was none. */
  public long delete() {
    return storage.archive.delete(name);
  }

  /** The open connections, oldest first. */
  public List<DatabaseConnection> connections() {
    synchronized (storage) {
      return List.copyOf(shared.connections.values());
    }
  }

  public void connect(DatabaseConnection connection) {
    synchronized (storage) {
      shared.connections.put(this, connection);
    }
  }

  public void disconnect() {
    synchronized (storage) {
      shared.connections.remove(this);
    }
  }

  /** Makes a transaction, which takes its place in the queue for its stores. */
  public Transaction newTransaction(Database database, List<ObjectStore> scope, boolean writes) {
    List<Locks.Lock> locks = scope.stream().map(store -> store.lock).toList();
    return new Transaction(storage, database, scope, storage.locks.claim(locks, writes, owner));
  }

  /** Call this once, when the request is done and its connection, if any, has closed. */
  public void end() {
    turn.release();
    synchronized (storage) {
      if (--shared.uses == 0) {
        storage.inUse.remove(name);
      }
    }
  }
}
