package dev.pollard.html.internal.global;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.Slot;
import java.util.HashMap;
import java.util.Map;

/**
 * A page's <a href="https://w3c.github.io/requestidlecallback/">idle callbacks</a>. They wait for a
 * millisecond on the clock, which passes only once the queued tasks have run.
 */
public final class IdleCallbacks {
  private static final Slot<IdleCallbacks> SLOT = new Slot<>();

  private final Map<Integer, Scheduled> waiting = new HashMap<>();
  private int lastHandle;

  private IdleCallbacks() {}

  private static IdleCallbacks of(Window window) {
    return SLOT.getOrCreate(Environment.of(window), environment -> new IdleCallbacks());
  }

  public static int requestIdleCallback(Window window, IdleRequestCallback callback) {
    Environment environment = Environment.of(window);
    IdleCallbacks callbacks = of(window);
    int handle = ++callbacks.lastHandle;
    Runnable task =
        () -> {
          callbacks.waiting.remove(handle);
          callback.call(new IdleDeadline(environment));
        };
    callbacks.waiting.put(handle, environment.schedule(1, "idle callback", task));
    return handle;
  }

  public static void cancelIdleCallback(Window window, int handle) {
    Scheduled task = of(window).waiting.remove(handle);
    if (task != null) {
      task.cancel();
    }
  }
}
