package dev.pollard.storage.internal.indexed;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;

/** The IndexedDB databases of all origins in one store. Threads may share it. */
public final class IndexedStorage {
  final Archive archive;
  final Locks locks = new Locks();
  final Map<DatabaseName, DatabaseUse.Shared> inUse = new HashMap<>();
  private final long quota;

  /** The quota is in bytes, for all the databases of one origin together. */
  public IndexedStorage(Archive archive, long quota) {
    this.archive = archive;
    this.quota = quota;
  }

  /** The databases of a {@code Store}. */
  public static IndexedStorage of(IndexedStorageOwner store) {
    return store.indexedStorage;
  }

  public long quota() {
    return quota;
  }

  /** The committed version of each of an origin's databases, by name. */
  public SortedMap<String, Long> versions(String origin) {
    return archive.versions(origin);
  }

  /**
   * Joins the queue of the requests for a database.
   *
   * @param owner stands for the thread of control that makes the request
   */
  public synchronized DatabaseUse use(DatabaseName name, Object owner) {
    DatabaseUse.Shared shared = inUse.computeIfAbsent(name, key -> new DatabaseUse.Shared());
    shared.uses++;
    return new DatabaseUse(this, name, shared, owner);
  }
}
