package dev.pollard.storage.internal.indexed;

import dev.pollard.webidl.DOMException;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://w3c.github.io/IndexedDB/#object-store-construct">object store</a>. Only a
 * transaction that holds its lock may read it, and only through a {@link Transaction} does it
 * change.
 */
public final class ObjectStore extends RecordSource {
  private static final long LARGEST_GENERATED_KEY = 1L << 53;

  final Locks.Lock lock = new Locks.Lock();
  final SortedMap<String, Index> indexes = new TreeMap<>();
  long nextKey = 1;

  /** The transactions that have begun on it and not ended. */
  int users;

  private final @Nullable KeyPath keyPath;
  private final boolean autoIncrement;
  private final NavigableMap<Position, StoredRecord> records = new TreeMap<>();
  private long revision;

  public ObjectStore(int id, String name, @Nullable KeyPath keyPath, boolean autoIncrement) {
    super(id, name);
    this.keyPath = keyPath;
    this.autoIncrement = autoIncrement;
  }

  public @Nullable KeyPath keyPath() {
    return keyPath;
  }

  public boolean autoIncrement() {
    return autoIncrement;
  }

  /** The current number of the key generator. */
  public long nextKey() {
    return nextKey;
  }

  /** The key that the generator would give. It moves on only when a record is stored. */
  public Key generatedKey() {
    if (nextKey > LARGEST_GENERATED_KEY) {
      throw new DOMException(
          "The object store \"" + name + "\" has generated its last key",
          DOMException.CONSTRAINT_ERROR);
    }
    return Key.of((double) nextKey);
  }

  /** Moves the generator past a key that is being stored. */
  void passKey(Key key) {
    double number = key.asNumber();
    if (autoIncrement && number >= 1) {
      nextKey = Math.max(nextKey, Math.min((long) number, LARGEST_GENERATED_KEY) + 1);
    }
  }

  public SortedMap<String, Index> indexes() {
    return Collections.unmodifiableSortedMap(indexes);
  }

  public @Nullable StoredRecord get(Key key) {
    return records.get(new Position(key, key));
  }

  /** A copy of the list of records, so that a loop may change them. */
  public List<StoredRecord> records() {
    return List.copyOf(records.values());
  }

  @Override
  NavigableSet<Position> positions() {
    return records.navigableKeySet();
  }

  /** Sets or removes the key's record, in the indexes too, and gives the one before. */
  @Nullable StoredRecord replace(Key key, @Nullable StoredRecord record) {
    Position position = new Position(key, key);
    StoredRecord old = record == null ? records.remove(position) : records.put(position, record);
    if (old != null) {
      old.indexKeys().forEach(k -> k.index().positions().remove(new Position(k.key(), key)));
    }
    if (record != null) {
      record.indexKeys().forEach(k -> k.index().positions().add(new Position(k.key(), key)));
    }
    return old;
  }

  // For an archive that reads and writes a file

  /** The state in the file that the records here are a copy of, or 0 if they were never read. */
  public long revision() {
    return revision;
  }

  public void advanceRevision() {
    revision++;
  }

  public void attach(Index index) {
    indexes.put(index.name, index);
  }

  public void restore(List<StoredRecord> saved, long nextKey, long revision) {
    records.clear();
    indexes.values().forEach(index -> index.positions().clear());
    saved.forEach(record -> replace(record.key(), record));
    this.nextKey = nextKey;
    this.revision = revision;
  }
}
