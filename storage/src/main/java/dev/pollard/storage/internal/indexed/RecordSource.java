package dev.pollard.storage.internal.indexed;

import java.util.NavigableSet;

/** What object stores and indexes share: a name, and records in the order of their keys. */
public abstract sealed class RecordSource permits ObjectStore, Index {
  private final int id;
  String name;
  boolean deleted;

  RecordSource(int id, String name) {
    this.id = id;
    this.name = name;
  }

  /** A number that no other store or index of the database has. */
  public int id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** Whether an upgrade has deleted it, or the upgrade that made it was rolled back. */
  public boolean isDeleted() {
    return deleted;
  }

  abstract NavigableSet<Position> positions();

  /** A view of the records whose keys are in the range. */
  public NavigableSet<Position> within(KeyRange range) {
    if (range.equals(KeyRange.ALL)) {
      // Unlike a subset, the whole set knows its size without counting.
      return positions();
    }
    Key lower = range.lower();
    Key upper = range.upper();
    return positions()
        .subSet(
            range.lowerOpen() ? Position.after(lower) : Position.before(lower),
            false,
            range.upperOpen() ? Position.before(upper) : Position.after(upper),
            false);
  }
}
