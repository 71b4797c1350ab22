package dev.pollard.webapi.indexeddb;

import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.Position;
import dev.pollard.storage.internal.indexed.RecordSource;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** A way through the records of a range: forwards or backwards, and perhaps once for each key. */
record Walk(RecordSource source, KeyRange range, IDBCursorDirection direction) {
  boolean isForward() {
    return direction == IDBCursorDirection.NEXT || direction == IDBCursorDirection.NEXTUNIQUE;
  }

  boolean isUnique() {
    return direction == IDBCursorDirection.NEXTUNIQUE || direction == IDBCursorDirection.PREVUNIQUE;
  }

  @Nullable Position first() {
    return from(isForward() ? Key.MIN : Key.MAX);
  }

  /** The first record with this key or one further on. */
  @Nullable Position from(Key key) {
    return from(isForward() ? Position.before(key) : Position.after(key));
  }

  /** The record at this position, or the first one further on. */
  @Nullable Position from(Position position) {
    NavigableSet<Position> records = source.within(range);
    return isForward() ? records.ceiling(position) : firstOfKeyIfUnique(records.floor(position));
  }

  @Nullable Position after(Position position) {
    NavigableSet<Position> records = source.within(range);
    return isForward()
        ? records.higher(isUnique() ? Position.after(position.key()) : position)
        : firstOfKeyIfUnique(
            records.lower(isUnique() ? Position.before(position.key()) : position));
  }

  /** Whether the walk comes to the first position later than to the second. */
  boolean isFurther(Position position, Position than) {
    return (isForward() ? position.compareTo(than) : than.compareTo(position)) > 0;
  }

  /** Even backwards, a key is represented by the first of its records. */
  private @Nullable Position firstOfKeyIfUnique(@Nullable Position found) {
    return found != null && isUnique()
        ? source.within(range).ceiling(Position.before(found.key()))
        : found;
  }
}
