package dev.pollard.storage.internal.indexed;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A database's version and object stores. One that does not exist yet has the version 0. */
public final class Database {
  /** What a database, a store or an index takes of the quota, beside its name and key path. */
  private static final int OVERHEAD = 256;

  final SortedMap<String, ObjectStore> stores = new TreeMap<>();
  long version;

  private final DatabaseName name;
  private long id;
  private int lastSourceId;
  private volatile boolean outdated;

  public Database(DatabaseName name, long id, long version) {
    this.name = name;
    this.id = id;
    this.version = version;
  }

  public DatabaseName name() {
    return name;
  }

  public long version() {
    return version;
  }

  public SortedMap<String, ObjectStore> stores() {
    return Collections.unmodifiableSortedMap(stores);
  }

  /** Whether another process has upgraded or deleted it, so that no transaction can work. */
  public boolean isOutdated() {
    return outdated;
  }

  int newSourceId() {
    return ++lastSourceId;
  }

  /** What it takes of the quota without its records. */
  long schemaSize() {
    if (version == 0) {
      return 0;
    }
    long size = sizeOf(name.name(), null);
    for (ObjectStore store : stores.values()) {
      size += sizeOf(store.name, store.keyPath());
      for (Index index : store.indexes.values()) {
        size += sizeOf(index.name, index.keyPath());
      }
    }
    return size;
  }

  private static long sizeOf(String name, @Nullable KeyPath path) {
    return OVERHEAD + 2L * name.length() + (path == null ? 0 : 2L * path.toString().length());
  }

  // For an archive that reads and writes a file

  /** The id of its row, or 0 if it has none. */
  public long id() {
    return id;
  }

  public void setId(long id) {
    this.id = id;
  }

  public void markOutdated() {
    outdated = true;
  }

  /** Adds a store that was read together with its indexes. */
  public void restore(ObjectStore store) {
    stores.put(store.name, store);
    lastSourceId = Math.max(lastSourceId, store.id());
    store.indexes.values().forEach(index -> lastSourceId = Math.max(lastSourceId, index.id()));
  }
}
