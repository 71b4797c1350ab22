package dev.pollard.storage.internal.indexed;

/** The base of {@code Store}, which lets Pollard reach its databases without exporting them. */
public abstract class IndexedStorageOwner {
  final IndexedStorage indexedStorage;

  protected IndexedStorageOwner(IndexedStorage indexedStorage) {
    this.indexedStorage = indexedStorage;
  }
}
