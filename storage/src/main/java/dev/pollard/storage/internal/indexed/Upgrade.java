package dev.pollard.storage.internal.indexed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The changes that an upgrade transaction makes to a database's schema. They take effect at once,
 * while the records follow in their turn among the transaction's requests.
 */
public final class Upgrade {
  private final Database database;
  private final long oldSize;
  private final Deque<Runnable> undoSteps = new ArrayDeque<>();

  Upgrade(Database database, long version) {
    this.database = database;
    oldSize = database.schemaSize();
    long oldVersion = database.version;
    undoSteps.push(() -> database.version = oldVersion);
    database.version = version;
  }

  public ObjectStore createStore(String name, @Nullable KeyPath keyPath, boolean autoIncrement) {
    ObjectStore store = new ObjectStore(database.newSourceId(), name, keyPath, autoIncrement);
    add(database.stores, store);
    return store;
  }

  public void deleteStore(ObjectStore store) {
    List.copyOf(store.indexes.values()).forEach(index -> deleteIndex(store, index));
    remove(database.stores, store);
  }

  public void renameStore(ObjectStore store, String name) {
    rename(database.stores, store, name);
  }

  public Index createIndex(
      ObjectStore store, String name, KeyPath keyPath, boolean unique, boolean multiEntry) {
    Index index = new Index(database.newSourceId(), name, keyPath, unique, multiEntry);
    add(store.indexes, index);
    return index;
  }

  public void deleteIndex(ObjectStore store, Index index) {
    remove(store.indexes, index);
  }

  public void renameIndex(ObjectStore store, Index index, String name) {
    rename(store.indexes, index, name);
  }

  long growth() {
    return database.schemaSize() - oldSize;
  }

  void undo() {
    while (!undoSteps.isEmpty()) {
      undoSteps.pop().run();
    }
  }

  private <T extends RecordSource> void add(Map<String, T> byName, T source) {
    setPresent(byName, source, true);
    undoSteps.push(() -> setPresent(byName, source, false));
  }

  private <T extends RecordSource> void remove(Map<String, T> byName, T source) {
    setPresent(byName, source, false);
    undoSteps.push(() -> setPresent(byName, source, true));
  }

  private <T extends RecordSource> void rename(Map<String, T> byName, T source, String name) {
    String oldName = source.name;
    remove(byName, source);
    source.name = name;
    undoSteps.push(() -> source.name = oldName);
    add(byName, source);
  }

  private static <T extends RecordSource> void setPresent(
      Map<String, T> byName, T source, boolean present) {
    source.deleted = !present;
    if (present) {
      byName.put(source.name, source);
    } else {
      byName.remove(source.name);
    }
  }
}
