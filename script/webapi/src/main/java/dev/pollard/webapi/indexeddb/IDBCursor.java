package dev.pollard.webapi.indexeddb;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.Position;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://w3c.github.io/IndexedDB/#cursor-interface">cursor</a>. It remembers only its
 * position, so records may come and go between its steps.
 */
public sealed class IDBCursor extends PlatformObject permits IDBCursorWithValue {
  @Nullable Object value = ScriptValue.UNDEFINED;

  private final SourceHandle source;
  private final IDBTransaction transaction;
  private final Walk walk;
  private final IDBRequest request;
  private Object key = ScriptValue.UNDEFINED;
  private Object primaryKey = ScriptValue.UNDEFINED;

  /** Null while a step is under way, and past the end. */
  private @Nullable Position position;

  IDBCursor(SourceHandle source, Walk walk) {
    this.source = source;
    this.walk = walk;
    transaction = source.transaction;
    request = new IDBRequest(transaction.getDb().factory, source, transaction);
  }

  IDBRequest open() {
    move(walk::first);
    return request;
  }

  public Object getSource() {
    return source;
  }

  public IDBCursorDirection getDirection() {
    return walk.direction();
  }

  public Object getKey() {
    return key;
  }

  public Object getPrimaryKey() {
    return primaryKey;
  }

  public IDBRequest getRequest() {
    return request;
  }

  public void advance(int count) {
    if (count == 0) {
      throw new IllegalArgumentException("advance: the count must be 1 or more");
    }
    transaction.run.checkActive("advance");
    Position start = current("advance");
    move(
        () -> {
          Position at = start;
          for (long left = Integer.toUnsignedLong(count); left > 0 && at != null; left--) {
            at = walk.after(at);
          }
          return at;
        });
  }

  public void continueTo() {
    continueTo(ScriptValue.UNDEFINED);
  }

  public void continueTo(@Nullable Object target) {
    transaction.run.checkActive("continue");
    Position start = current("continue");
    if (ScriptValue.UNDEFINED.equals(target)) {
      move(() -> walk.after(start));
    } else {
      Key wanted = Keys.require("continue", target);
      checkAhead("continue", new Position(wanted, start.primaryKey()), start);
      move(() -> walk.from(wanted));
    }
  }

  public void continuePrimaryKey(@Nullable Object targetKey, @Nullable Object targetPrimaryKey) {
    String operation = "continuePrimaryKey";
    transaction.run.checkActive(operation);
    source.checkExists(operation);
    if (!(source instanceof IDBIndex) || walk.isUnique()) {
      throw new DOMException(
          operation + ": the cursor must be on an index, in the direction next or prev",
          DOMException.INVALID_ACCESS_ERROR);
    }
    Position start = current(operation);
    Position wanted =
        new Position(Keys.require(operation, targetKey), Keys.require(operation, targetPrimaryKey));
    checkAhead(operation, wanted, start);
    move(() -> walk.from(wanted));
  }

  public IDBRequest update(@Nullable Object newValue) {
    Key recordKey = writableRecord("update");
    RecordValue snapshot = transaction.run.snapshot("update", newValue);
    KeyPath path = source.store.keyPath();
    if (path != null && !recordKey.equals(Keys.of(snapshot.at(path)))) {
      throw Keys.dataError("update", "the value's key at \"" + path + "\" is not the record's");
    }
    return objectStore().requestPut(this, snapshot, recordKey, /* overwrite= */ true);
  }

  public IDBRequest delete() {
    return objectStore().requestDelete(this, KeyRange.only(writableRecord("delete")));
  }

  private void move(Supplier<@Nullable Position> destination) {
    transaction.run.repeatRequest(request, () -> arrive(destination.get()));
    position = null;
  }

  private @Nullable IDBCursor arrive(@Nullable Position found) {
    if (found == null) {
      key = ScriptValue.UNDEFINED;
      primaryKey = ScriptValue.UNDEFINED;
      value = ScriptValue.UNDEFINED;
      return null;
    }
    value = this instanceof IDBCursorWithValue ? source.valueAt(found) : ScriptValue.UNDEFINED;
    key = source.keyAt(found);
    primaryKey = source.primaryKeyAt(found);
    position = found;
    return this;
  }

  private Position current(String operation) {
    source.checkExists(operation);
    if (position == null) {
      throw new DOMException(
          operation + ": the cursor is moving or past its end", DOMException.INVALID_STATE_ERROR);
    }
    return position;
  }

  private void checkAhead(String operation, Position wanted, Position start) {
    if (!walk.isFurther(wanted, start)) {
      throw Keys.dataError(operation, "the key is not ahead of the cursor");
    }
  }

  private Key writableRecord(String operation) {
    transaction.checkWritable(operation);
    Position at = current(operation);
    if (!(this instanceof IDBCursorWithValue)) {
      throw new DOMException(
          operation + ": a key cursor cannot change records", DOMException.INVALID_STATE_ERROR);
    }
    return at.primaryKey();
  }

  private IDBObjectStore objectStore() {
    return transaction.handleOf(source.store);
  }
}
