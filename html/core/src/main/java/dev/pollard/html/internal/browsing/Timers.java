package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page's <a href="https://html.spec.whatwg.org/#timers">timers</a>. */
public final class Timers {
  private static final SparseField<Page, Timers> OF_PAGE = new SparseField<>();
  private static final int DEEPEST_UNCLAMPED_NESTING = 5;
  private static final int CLAMPED_MILLIS = 4;

  private final Page page;
  private final Map<Integer, Scheduled> active = new HashMap<>();
  private int lastId;

  /** That of the timer whose task is running, or 0. */
  private int nestingLevel;

  private Timers(Page page) {
    this.page = page;
  }

  public static Timers of(Window window) {
    return OF_PAGE.getOrCreate(Page.of(window), Timers::new);
  }

  public static int setTimeout(
      Window window, Object handler, int timeout, @Nullable Object... arguments) {
    return of(window).start(toSteps(window, handler, arguments), timeout, /* repeat= */ false);
  }

  public static int setInterval(
      Window window, Object handler, int timeout, @Nullable Object... arguments) {
    return of(window).start(toSteps(window, handler, arguments), timeout, /* repeat= */ true);
  }

  private static Runnable toSteps(Window window, Object handler, @Nullable Object... arguments) {
    if (handler instanceof ScriptObject function) {
      return () -> function.callOn(window, arguments);
    }
    Page page = Page.of(window);
    return () -> page.runClassicScript(page.inlineSource((String) handler, 1));
  }

  /** Starts a timer and returns its ID. */
  public int start(Runnable steps, int millis, boolean repeat) {
    int id = ++lastId;
    schedule(id, steps, Math.max(0, millis), repeat);
    return id;
  }

  public void clear(int id) {
    Scheduled task = active.remove(id);
    if (task != null) {
      task.cancel();
    }
  }

  private void schedule(int id, Runnable steps, int millis, boolean repeat) {
    int delay =
        nestingLevel > DEEPEST_UNCLAMPED_NESTING ? Math.max(millis, CLAMPED_MILLIS) : millis;
    int level = Math.min(nestingLevel, DEEPEST_UNCLAMPED_NESTING) + 1;
    Runnable task =
        () -> {
          nestingLevel = level;
          page.runAndReport(steps);
          if (repeat && active.containsKey(id)) {
            schedule(id, steps, millis, /* repeat= */ true);
          } else {
            active.remove(id);
          }
          nestingLevel = 0;
        };
    String description = (repeat ? "setInterval of " : "setTimeout of ") + millis + " ms";
    active.put(id, page.schedule(delay, description, task));
  }
}
