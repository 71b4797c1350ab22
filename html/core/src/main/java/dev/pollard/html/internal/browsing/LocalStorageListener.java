package dev.pollard.html.internal.browsing;

import dev.pollard.storage.StorageChange;
import dev.pollard.storage.Store;
import java.lang.ref.WeakReference;
import java.util.function.Consumer;

/** Tells a group of changes to its profile's storage, without keeping the group alive. */
final class LocalStorageListener implements Consumer<StorageChange> {
  private final WeakReference<BrowsingGroup> group;
  private final Store store;

  LocalStorageListener(BrowsingGroup group, Store store) {
    this.group = new WeakReference<>(group);
    this.store = store;
  }

  @Override
  public void accept(StorageChange change) {
    BrowsingGroup listening = group.get();
    if (listening == null) {
      store.removeListener(this);
    } else {
      WindowStorage.localChanged(listening, change);
    }
  }
}
