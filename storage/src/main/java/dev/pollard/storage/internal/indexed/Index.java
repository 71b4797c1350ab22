package dev.pollard.storage.internal.indexed;

import java.util.NavigableSet;
import java.util.TreeSet;

/** An <a href="https://w3c.github.io/IndexedDB/#index-construct">index</a> of an object store. */
public final class Index extends RecordSource {
  private final KeyPath keyPath;
  private final boolean unique;
  private final boolean multiEntry;
  private final NavigableSet<Position> positions = new TreeSet<>();

  public Index(int id, String name, KeyPath keyPath, boolean unique, boolean multiEntry) {
    super(id, name);
    this.keyPath = keyPath;
    this.unique = unique;
    this.multiEntry = multiEntry;
  }

  public KeyPath keyPath() {
    return keyPath;
  }

  public boolean isUnique() {
    return unique;
  }

  public boolean isMultiEntry() {
    return multiEntry;
  }

  @Override
  NavigableSet<Position> positions() {
    return positions;
  }

  /** Whether this index is unique and lists another record under the key. */
  boolean refuses(Key key, Key primaryKey) {
    Position holder = unique ? positions.higher(Position.before(key)) : null;
    return holder != null && holder.key().equals(key) && !holder.primaryKey().equals(primaryKey);
  }
}
