package dev.pollard.webapi.indexeddb;

import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.Position;
import dev.pollard.storage.internal.indexed.RecordSource;
import dev.pollard.storage.internal.indexed.StoredRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A transaction's handle on an object store or an index, with the queries that both answer. */
public abstract sealed class SourceHandle extends PlatformObject permits IDBObjectStore, IDBIndex {
  final IDBTransaction transaction;
  final ObjectStore store;

  private final RecordSource source;
  private final @Nullable Object keyPath;
  private String name;

  SourceHandle(
      IDBTransaction transaction, ObjectStore store, RecordSource source, @Nullable KeyPath path) {
    this.transaction = transaction;
    this.store = store;
    this.source = source;
    name = source.name();
    keyPath = path == null ? null : KeyPaths.toScript(transaction.realm(), path);
  }

  public String getName() {
    return name;
  }

  public @Nullable Object getKeyPath() {
    return keyPath;
  }

  public IDBRequest get(@Nullable Object query) {
    return findFirst("get", query, this::valueAt);
  }

  public IDBRequest getKey(@Nullable Object query) {
    return findFirst("getKey", query, this::primaryKeyAt);
  }

  public IDBRequest getAll(@Nullable Object queryOrOptions, int count) {
    return findAll("getAll", queryOrOptions, count, this::valueAt);
  }

  public IDBRequest getAllKeys(@Nullable Object queryOrOptions, int count) {
    return findAll("getAllKeys", queryOrOptions, count, this::primaryKeyAt);
  }

  public IDBRequest getAllRecords(IDBGetAllOptions options) {
    checkReadable("getAllRecords");
    return findAll(
        "getAllRecords", options, at -> new IDBRecord(keyAt(at), primaryKeyAt(at), valueAt(at)));
  }

  public IDBRequest count(@Nullable Object query) {
    checkReadable("count");
    KeyRange range = IDBKeyRange.orAll("count", query);
    return transaction.run.addRequest(this, () -> source.within(range).size());
  }

  public IDBRequest openCursor(@Nullable Object query, IDBCursorDirection direction) {
    return new IDBCursorWithValue(this, walk("openCursor", query, direction)).open();
  }

  public IDBRequest openKeyCursor(@Nullable Object query, IDBCursorDirection direction) {
    return new IDBCursor(this, walk("openKeyCursor", query, direction)).open();
  }

  Object keyAt(Position position) {
    return Keys.toScript(transaction.realm(), position.key());
  }

  Object primaryKeyAt(Position position) {
    return Keys.toScript(transaction.realm(), position.primaryKey());
  }

  @Nullable Object valueAt(Position position) {
    StoredRecord record = Objects.requireNonNull(store.get(position.primaryKey()));
    return transaction.realm().deserialize(record.value());
  }

  /** Takes up the source's name after a rename or a rollback, unless the source is gone. */
  void readName() {
    if (!source.isDeleted()) {
      name = source.name();
    }
  }

  void checkExists(String operation) {
    if (source.isDeleted()) {
      throw new DOMException(
          operation + ": \"" + name + "\" has been deleted", DOMException.INVALID_STATE_ERROR);
    }
  }

  void checkReadable(String operation) {
    checkExists(operation);
    transaction.run.checkActive(operation);
  }

  private Walk walk(String operation, @Nullable Object query, IDBCursorDirection direction) {
    checkReadable(operation);
    return new Walk(source, IDBKeyRange.orAll(operation, query), direction);
  }

  private IDBRequest findFirst(
      String operation, @Nullable Object query, Function<Position, @Nullable Object> result) {
    checkReadable(operation);
    Walk walk = new Walk(source, IDBKeyRange.require(operation, query), IDBCursorDirection.NEXT);
    return transaction.run.addRequest(
        this,
        () -> {
          Position first = walk.first();
          return first == null ? ScriptValue.UNDEFINED : result.apply(first);
        });
  }

  private IDBRequest findAll(
      String operation,
      @Nullable Object queryOrOptions,
      int count,
      Function<Position, @Nullable Object> result) {
    checkReadable(operation);
    IDBGetAllOptions options =
        queryOrOptions instanceof ScriptObject object
                && object.isObject()
                && !Keys.hasKeyType(object)
            ? transaction.realm().toDictionary(object, IDBGetAllOptions.class)
            : IDBGetAllOptions.builder().query(queryOrOptions).count(count).build();
    return findAll(operation, options, result);
  }

  private IDBRequest findAll(
      String operation, IDBGetAllOptions options, Function<Position, @Nullable Object> result) {
    Walk walk = walk(operation, options.getQuery(), options.getDirection());
    int count = Objects.requireNonNullElse(options.getCount(), 0);
    long limit = count == 0 ? Long.MAX_VALUE : Integer.toUnsignedLong(count);
    return transaction.run.addRequest(
        this,
        () -> {
          List<@Nullable Object> results = new ArrayList<>();
          for (Position at = walk.first();
              at != null && results.size() < limit;
              at = walk.after(at)) {
            transaction.realm().agent().checkLimits();
            results.add(result.apply(at));
          }
          return transaction.realm().newArray(results);
        });
  }
}
