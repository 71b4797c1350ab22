package dev.pollard.webapi.indexeddb;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.internal.indexed.Index;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyPath;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.Upgrade;
import dev.pollard.webapi.dom.DOMStringList;
import dev.pollard.webidl.DOMException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's handle on an <a
 * href="https://w3c.github.io/IndexedDB/#object-store-interface">object store</a>.
 */
public final class IDBObjectStore extends SourceHandle {
  private final Map<Index, IDBIndex> handles = new HashMap<>();

  /** Set as the transaction ends, after which an upgrade may change the store. */
  private @Nullable List<String> lastIndexNames;

  IDBObjectStore(IDBTransaction transaction, ObjectStore store) {
    super(transaction, store, store, store.keyPath());
  }

  public void setName(String name) {
    Upgrade upgrade = requireUpgrade("name");
    if (!name.equals(store.name())) {
      transaction.getDb().checkNameIsFree("name", name);
      upgrade.renameStore(store, name);
      readName();
    }
  }

  public DOMStringList getIndexNames() {
    return new DOMStringList(lastIndexNames == null ? store.indexes().keySet() : lastIndexNames);
  }

  public IDBTransaction getTransaction() {
    return transaction;
  }

  public boolean getAutoIncrement() {
    return store.autoIncrement();
  }

  public IDBRequest put(@Nullable Object value) {
    return put(value, ScriptValue.UNDEFINED);
  }

  public IDBRequest put(@Nullable Object value, @Nullable Object key) {
    return write("put", value, key, /* overwrite= */ true);
  }

  public IDBRequest add(@Nullable Object value) {
    return add(value, ScriptValue.UNDEFINED);
  }

  public IDBRequest add(@Nullable Object value, @Nullable Object key) {
    return write("add", value, key, /* overwrite= */ false);
  }

  public IDBRequest delete(@Nullable Object query) {
    checkWritable("delete");
    return requestDelete(this, IDBKeyRange.require("delete", query));
  }

  public IDBRequest clear() {
    checkWritable("clear");
    return requestDelete(this, KeyRange.ALL);
  }

  public IDBIndex index(String name) {
    checkExists("index");
    transaction.run.checkUnfinished("index");
    return handleOf(indexNamed("index", name));
  }

  public IDBIndex createIndex(String name, Object keyPath, IDBIndexParameters options) {
    String operation = "createIndex";
    Upgrade upgrade = requireUpgrade(operation);
    checkIndexNameIsFree(operation, name);
    KeyPath path = KeyPaths.parse(operation, keyPath);
    if (path.isList() && options.getMultiEntry()) {
      throw new DOMException(
          operation + ": with multiEntry, the key path cannot be an array",
          DOMException.INVALID_ACCESS_ERROR);
    }
    Index index =
        upgrade.createIndex(store, name, path, options.getUnique(), options.getMultiEntry());
    transaction.run.addStep(
        () ->
            transaction.data.fill(
                store,
                record -> new RecordValue(transaction.realm(), record.value()).keysIn(index)));
    return handleOf(index);
  }

  public void deleteIndex(String name) {
    Upgrade upgrade = requireUpgrade("deleteIndex");
    Index index = indexNamed("deleteIndex", name);
    upgrade.deleteIndex(store, index);
    transaction.run.addStep(() -> transaction.data.empty(store, index));
  }

  /** <a href="https://w3c.github.io/IndexedDB/#add-or-put">Adds or puts</a> a value. */
  private IDBRequest write(
      String operation, @Nullable Object value, @Nullable Object givenKey, boolean overwrite) {
    checkWritable(operation);
    KeyPath path = store.keyPath();
    boolean keyIsGiven = !ScriptValue.UNDEFINED.equals(givenKey);
    if (keyIsGiven && path != null) {
      throw Keys.dataError(operation, "the store has a key path, so no key may be given");
    } else if (!keyIsGiven && path == null && !store.autoIncrement()) {
      throw Keys.dataError(operation, "the store has no key path or generator, so it needs a key");
    }
    Key key = keyIsGiven ? Keys.require(operation, givenKey) : null;
    RecordValue snapshot = transaction.run.snapshot(operation, value);
    return requestPut(
        this, snapshot, path == null ? key : keyIn(operation, snapshot, path), overwrite);
  }

  /** The key that a value holds, or null if one will be generated for it. */
  private @Nullable Key keyIn(String operation, RecordValue value, KeyPath path) {
    Object found = value.at(path);
    if (!ScriptValue.UNDEFINED.equals(found)) {
      return Keys.require(operation, found);
    } else if (store.autoIncrement() && value.canTakeKey(path)) {
      return null;
    }
    throw Keys.dataError(operation, "the value has no key at \"" + path + "\"");
  }

  /** Queues the storing of a value under a key, or under a generated one if that is null. */
  IDBRequest requestPut(
      Object source, RecordValue value, @Nullable Key knownKey, boolean overwrite) {
    // An index that is created or deleted later takes its turn after this request.
    List<Index> indexes = List.copyOf(store.indexes().values());
    return transaction.run.addRequest(
        source,
        () -> {
          Key key = knownKey == null ? generateKey(value) : knownKey;
          transaction.data.put(store, value.toRecord(key, indexes), overwrite);
          return Keys.toScript(transaction.realm(), key);
        });
  }

  private Key generateKey(RecordValue value) {
    Key key = store.generatedKey();
    KeyPath path = store.keyPath();
    if (path != null) {
      value.takeKey(path, key);
    }
    return key;
  }

  IDBRequest requestDelete(Object source, KeyRange range) {
    return transaction.run.addRequest(
        source, TransactionRun.withoutResult(() -> transaction.data.delete(store, range)));
  }

  void keepNames() {
    readName();
    lastIndexNames = List.copyOf(store.indexes().keySet());
    handles.values().forEach(IDBIndex::readName);
  }

  void checkIndexNameIsFree(String operation, String name) {
    if (store.indexes().containsKey(name)) {
      throw new DOMException(
          operation + ": there is an index \"" + name + "\" already",
          DOMException.CONSTRAINT_ERROR);
    }
  }

  private Index indexNamed(String operation, String name) {
    Index index = store.indexes().get(name);
    if (index == null) {
      throw new DOMException(
          operation + ": the object store \"" + getName() + "\" has no index \"" + name + "\"",
          DOMException.NOT_FOUND_ERROR);
    }
    return index;
  }

  private IDBIndex handleOf(Index index) {
    return handles.computeIfAbsent(index, key -> new IDBIndex(this, index));
  }

  private void checkWritable(String operation) {
    checkExists(operation);
    transaction.checkWritable(operation);
  }

  private Upgrade requireUpgrade(String operation) {
    Upgrade upgrade = transaction.upgrade(operation);
    checkReadable(operation);
    return upgrade;
  }
}
