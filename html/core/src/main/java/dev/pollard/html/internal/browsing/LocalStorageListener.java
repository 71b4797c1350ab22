package dev.pollard.html.internal.browsing;

import dev.pollard.storage.StorageChange;
import dev.pollard.storage.Store;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Tells a group of changes to its profile's storage, without keeping the group alive. */
final class LocalStorageListener implements Consumer<StorageChange> {
  /** A window that is left idle while others write drops its oldest notices past this size. */
  private static final long MOST_CHARACTERS_WAITING = 16 << 20;

  private final WeakReference<BrowsingGroup> group;
  private final Store store;

  /** The changes by other groups that this one has yet to hear of. The monitor guards them. */
  private final Deque<StorageNotice> waiting = new ArrayDeque<>();

  private long charactersWaiting;

  LocalStorageListener(BrowsingGroup group, Store store) {
    this.group = new WeakReference<>(group);
    this.store = store;
  }

  /** This runs on the writer's thread, which may be any. */
  @Override
  public void accept(StorageChange change) {
    BrowsingGroup listening = group.get();
    if (listening == null) {
      store.removeListener(this);
      return;
    }
    Page writer = WindowStorage.writerOf(change);
    StorageNotice notice = StorageNotice.of(change, writer);
    if (writer != null && writer.group() == listening) {
      WindowStorage.localChanged(listening, notice, writer);
    } else if (enqueue(notice)) {
      listening
          .loop()
          .post(
              listening,
              () -> takeAll().forEach(each -> WindowStorage.localChanged(listening, each, null)));
    }
  }

  /** Returns whether it is the first to wait, so that a task must be posted. */
  private synchronized boolean enqueue(StorageNotice notice) {
    boolean first = waiting.isEmpty();
    waiting.add(notice);
    charactersWaiting += notice.size();
    while (charactersWaiting > MOST_CHARACTERS_WAITING && waiting.size() > 1) {
      charactersWaiting -= waiting.remove().size();
    }
    return first;
  }

  private synchronized List<StorageNotice> takeAll() {
    List<StorageNotice> notices = List.copyOf(waiting);
    waiting.clear();
    charactersWaiting = 0;
    return notices;
  }
}
