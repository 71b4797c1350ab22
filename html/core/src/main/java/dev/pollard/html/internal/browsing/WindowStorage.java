package dev.pollard.html.internal.browsing;

import dev.pollard.events.internal.Events;
import dev.pollard.html.events.StorageEvent;
import dev.pollard.html.events.StorageEventInit;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.storage.Storage;
import dev.pollard.storage.StorageChange;
import dev.pollard.storage.Store;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A page's local and session storage, and the events that tell other pages of its changes. */
public final class WindowStorage {
  private static final SparseField<Page, Storage> LOCAL = new SparseField<>();
  private static final SparseField<Page, Storage> SESSION = new SparseField<>();
  private static final SparseField<Storage, Page> WRITER = new SparseField<>();

  private WindowStorage() {}

  public static Storage local(Page page) {
    return LOCAL.getOrCreate(page, p -> open("localStorage", page, page.localStore()));
  }

  public static Storage session(Page page) {
    return SESSION.getOrCreate(
        page, p -> open("sessionStorage", page, page.context().sessionStore()));
  }

  private static Storage open(String operation, Page page, Store store) {
    Storage storage = store.getStorage(requireKey(operation, page));
    WRITER.set(storage, page);
    return storage;
  }

  /** The name under which a store keeps an environment's data, or a {@code SecurityError}. */
  public static String requireKey(String operation, Environment environment) {
    String key = key(environment);
    if (key == null) {
      throw new DOMException(
          operation
              + ": the page at "
              + environment.fetchClient().url()
              + " has an opaque origin, which can store nothing",
          DOMException.SECURITY_ERROR);
    }
    return key;
  }

  /** Local files have storage as in browsers, though theirs is kept apart by folder. */
  private static @Nullable String key(Environment environment) {
    if (!environment.origin().isOpaque()) {
      return environment.origin().toString();
    }
    UrlRecord url = environment.fetchClient().url();
    if (!url.scheme().equals("file")
        || (environment instanceof Page page && page.isSandboxed(Sandbox.ORIGIN))) {
      return null;
    }
    return "file://" + url.host() + url.path().substring(0, url.path().lastIndexOf('/') + 1);
  }

  /** The page through whose storage a change was made; null if it was made through the store. */
  static @Nullable Page writerOf(StorageChange change) {
    return WRITER.get(change.getSource());
  }

  /** Tells the group's pages of a change, apart from the writer if it is one of them. */
  static void localChanged(BrowsingGroup group, StorageNotice notice, @Nullable Page writer) {
    group.topLevel().forEach(top -> broadcast(top, notice, writer, WindowStorage::local));
  }

  static void sessionChanged(BrowsingContext top, StorageChange change) {
    Page writer = writerOf(change);
    broadcast(top, StorageNotice.of(change, writer), writer, WindowStorage::session);
  }

  private static void broadcast(
      BrowsingContext top,
      StorageNotice notice,
      @Nullable Page writer,
      Function<Page, Storage> area) {
    for (BrowsingContext context : top.inclusiveDescendants()) {
      Page page = context.page();
      if (page != writer && notice.origin().equals(key(page))) {
        StorageEventInit init =
            StorageEventInit.builder()
                .key(notice.key())
                .oldValue(notice.oldValue())
                .newValue(notice.newValue())
                .url(notice.url())
                .storageArea(area.apply(page))
                .build();
        page.queueTask(() -> Events.fire(page.window(), new StorageEvent("storage", init)));
      }
    }
  }
}
