package dev.pollard.html.internal.browsing;

import dev.pollard.events.EventTarget;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The <a href="https://html.spec.whatwg.org/#timers">timers</a> of a page or a worker. */
public final class Timers {
  private static final SparseField<Environment, Timers> OF_ENVIRONMENT = new SparseField<>();
  private static final int DEEPEST_UNCLAMPED_NESTING = 5;
  private static final int CLAMPED_MILLIS = 4;

  private final Environment environment;
  private final Map<Integer, Scheduled> active = new HashMap<>();
  private int lastId;

  /** That of the timer whose task is running, or 0. */
  private int nestingLevel;

  private Timers(Environment environment) {
    this.environment = environment;
    environment.onDiscard(active::clear);
  }

  public static Timers of(Window window) {
    return of(Page.of(window));
  }

  private static Timers of(Environment environment) {
    return OF_ENVIRONMENT.getOrCreate(environment, Timers::new);
  }

  public static int setTimeout(
      Environment environment, Object handler, int timeout, @Nullable Object... arguments) {
    return of(environment)
        .start(toSteps(environment, handler, arguments), timeout, /* repeat= */ false);
  }

  public static int setInterval(
      Environment environment, Object handler, int timeout, @Nullable Object... arguments) {
    return of(environment)
        .start(toSteps(environment, handler, arguments), timeout, /* repeat= */ true);
  }

  public static void clearTimeout(Environment environment, int id) {
    of(environment).clear(id);
  }

  private static Runnable toSteps(
      Environment environment, Object handler, @Nullable Object... arguments) {
    if (handler instanceof ScriptObject function) {
      EventTarget global = environment.globalTarget();
      return () -> function.callOn(global, arguments);
    }
    return () -> environment.runClassicScript(source(environment, (String) handler));
  }

  private static SourceText source(Environment environment, String code) {
    return environment instanceof Page page
        ? page.inlineSource(code, 1)
        : new SourceText(code, environment.baseUrl().href());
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
          environment.runAndReport(steps);
          if (repeat && active.containsKey(id)) {
            schedule(id, steps, millis, /* repeat= */ true);
          } else {
            active.remove(id);
          }
          nestingLevel = 0;
        };
    String description = (repeat ? "setInterval of " : "setTimeout of ") + millis + " ms";
    active.put(id, environment.schedule(delay, description, task));
  }
}
