package dev.pollard.webapi.indexeddb;

import dev.pollard.storage.internal.indexed.Index;
import dev.pollard.storage.internal.indexed.Upgrade;

/**
 * A transaction's handle on an <a
 * href="https://w3c.github.io/IndexedDB/#index-interface">index</a>.
 */
public final class IDBIndex extends SourceHandle {
  private final IDBObjectStore objectStore;
  private final Index index;

  IDBIndex(IDBObjectStore objectStore, Index index) {
    super(objectStore.transaction, objectStore.store, index, index.keyPath());
    this.objectStore = objectStore;
    this.index = index;
  }

  public void setName(String name) {
    Upgrade upgrade = transaction.upgrade("name");
    transaction.run.checkActive("name");
    checkExists("name");
    if (!name.equals(index.name())) {
      objectStore.checkIndexNameIsFree("name", name);
      upgrade.renameIndex(store, index, name);
      readName();
    }
  }

  public IDBObjectStore getObjectStore() {
    return objectStore;
  }

  public boolean getMultiEntry() {
    return index.isMultiEntry();
  }

  public boolean getUnique() {
    return index.isUnique();
  }
}
