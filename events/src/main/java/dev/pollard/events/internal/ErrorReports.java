package dev.pollard.events.internal;

import dev.pollard.events.EventTarget;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.SparseField;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where an exception goes that a callback threw and no caller can catch. */
public final class ErrorReports {
  private static final SparseField<EventTarget, Consumer<? super Throwable>> HANDLER =
      new SparseField<>();

  private ErrorReports() {}

  public static void setHandler(EventTarget target, @Nullable Consumer<? super Throwable> handler) {
    HANDLER.set(target, handler);
  }

  /**
   * Reports to the first there is of: the target's handler, its owner's, the window, the thread.
   */
  public static void report(EventTarget target, Throwable exception) {
    TargetRules rules = TargetRules.of(target);
    Consumer<? super Throwable> handler = HANDLER.get(target);
    if (handler == null) {
      handler = HANDLER.get(rules.owner(target));
    }
    Global global = rules.global(target);
    if (handler != null) {
      handler.accept(exception);
    } else if (global != null) {
      global.reportException(exception);
    } else {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, exception);
    }
  }
}
