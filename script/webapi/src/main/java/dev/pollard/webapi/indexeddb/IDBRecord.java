package dev.pollard.webapi.indexeddb;

import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** One result of {@code getAllRecords}. */
public final class IDBRecord extends PlatformObject {
  private final Object key;
  private final Object primaryKey;
  private final @Nullable Object value;

  IDBRecord(Object key, Object primaryKey, @Nullable Object value) {
    this.key = key;
    this.primaryKey = primaryKey;
    this.value = value;
  }

  public Object getKey() {
    return key;
  }

  public Object getPrimaryKey() {
    return primaryKey;
  }

  public @Nullable Object getValue() {
    return value;
  }
}
