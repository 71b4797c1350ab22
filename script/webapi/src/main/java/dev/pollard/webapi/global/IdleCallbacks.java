package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;

/**
 * A page's <a href="https://w3c.github.io/requestidlecallback/">idle callbacks</a>. They wait for a
 * millisecond on the clock, which passes only once the queued tasks have run.
 */
public final class IdleCallbacks {
  private static final SparseField<Page, IdleCallbacks> OF_PAGE = new SparseField<>();

  private final Map<Integer, Scheduled> waiting = new HashMap<>();
  private int lastHandle;

  private IdleCallbacks() {}

  private static IdleCallbacks of(Window window) {
    return OF_PAGE.getOrCreate(Page.of(window), page -> new IdleCallbacks());
  }

  public static int requestIdleCallback(Window window, IdleRequestCallback callback) {
    Page page = Page.of(window);
    IdleCallbacks callbacks = of(window);
    int handle = ++callbacks.lastHandle;
    Runnable task =
        () -> {
          callbacks.waiting.remove(handle);
          callback.call(new IdleDeadline(page));
        };
    callbacks.waiting.put(handle, page.schedule(1, "idle callback", task));
    return handle;
  }

  public static void cancelIdleCallback(Window window, int handle) {
    Scheduled task = of(window).waiting.remove(handle);
    if (task != null) {
      task.cancel();
    }
  }
}
