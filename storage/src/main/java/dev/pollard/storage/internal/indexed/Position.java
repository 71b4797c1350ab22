package dev.pollard.storage.internal.indexed;

/** A place in an index, or in an object store, where both keys are the record's. */
public record Position(Key key, Key primaryKey) implements Comparable<Position> {
  /** Before all records with the key. */
  public static Position before(Key key) {
    return new Position(key, Key.MIN);
  }

  /** After all records with the key. */
  public static Position after(Key key) {
    return new Position(key, Key.MAX);
  }

  @Override
  public int compareTo(Position other) {
    int order = key.compareTo(other.key);
    return order != 0 ? order : primaryKey.compareTo(other.primaryKey);
  }
}
