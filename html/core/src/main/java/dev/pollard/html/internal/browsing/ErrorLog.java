package dev.pollard.html.internal.browsing;

import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.window.LoadException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The errors of a window and its frames that no page handled. */
public final class ErrorLog {
  private static final int MOST_KEPT = 100;

  private final ArrayDeque<Throwable> errors = new ArrayDeque<>();
  private final @Nullable Consumer<? super Throwable> listener;

  ErrorLog(@Nullable Consumer<? super Throwable> listener) {
    this.listener = listener;
  }

  public void add(Throwable error) {
    if (errors.size() == MOST_KEPT) {
      errors.remove();
    }
    errors.add(error);
    if (listener != null) {
      listener.accept(error);
    } else if (!isFaultOfPage(error)) {
      // The embedder's own code threw, which must not pass unseen.
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
    }
  }

  /**
   * Whether a page can cause such an error by itself. Its message then says all there is to say.
   */
  public static boolean isFaultOfPage(Throwable error) {
    return error instanceof ScriptException
        || error instanceof ScriptLimitException
        || error instanceof LoadException;
  }

  public List<Throwable> list() {
    return List.copyOf(errors);
  }
}
