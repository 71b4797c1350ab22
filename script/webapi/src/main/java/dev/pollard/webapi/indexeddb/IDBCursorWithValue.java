package dev.pollard.webapi.indexeddb;

import org.jspecify.annotations.Nullable;

/** A cursor that also reads each record's value. */
public final class IDBCursorWithValue extends IDBCursor {
  IDBCursorWithValue(SourceHandle source, Walk walk) {
    super(source, walk);
  }

  public @Nullable Object getValue() {
    return value;
  }
}
