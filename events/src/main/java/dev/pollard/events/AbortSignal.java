package dev.pollard.events;

import dev.pollard.events.internal.AbortSteps;
import dev.pollard.events.internal.Events;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells an operation that it is no longer wanted. It gets an {@code abort} event when that happens.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-AbortSignal">DOM Standard</a>
 */
public final class AbortSignal extends EventTarget {
  /** The controllers' signals that this one follows. Empty if it has a controller of its own. */
  private final Set<AbortSignal> sources = new LinkedHashSet<>();

  private final Set<AbortSignal> dependents = new LinkedHashSet<>();
  private boolean aborted;
  private @Nullable Object reason;

  AbortSignal() {}

  /** A signal that is aborted already, with an {@code AbortError}. */
  public static AbortSignal abort() {
    AbortController controller = new AbortController();
    controller.abort();
    return controller.getSignal();
  }

  /** A signal that is aborted already, for this reason. */
  public static AbortSignal abort(@Nullable Object reason) {
    AbortSignal signal = new AbortSignal();
    signal.markAborted(reason);
    return signal;
  }

  /** A signal that aborts with the first of these that does. */
  public static AbortSignal any(List<AbortSignal> signals) {
    for (AbortSignal signal : signals) {
      if (signal.aborted) {
        return abort(signal.reason);
      }
    }
    AbortSignal result = new AbortSignal();
    for (AbortSignal signal : signals) {
      result.sources.addAll(signal.sources.isEmpty() ? Set.of(signal) : signal.sources);
    }
    result.sources.forEach(source -> source.dependents.add(result));
    return result;
  }

  public boolean getAborted() {
    return aborted;
  }

  /** Why the signal was aborted, or null until then. */
  public @Nullable Object getReason() {
    return reason;
  }

  /**
   * If the signal is aborted, throws the reason. A reason that is no unchecked exception is wrapped
   * in an {@code AbortError}.
   */
  public void throwIfAborted() {
    if (reason instanceof RuntimeException exception) {
      throw exception;
    }
    if (aborted) {
      throw new DOMException(
          "The operation was aborted: " + reason,
          DOMException.ABORT_ERROR,
          reason instanceof Throwable cause ? cause : null);
    }
  }

  /** <a href="https://dom.spec.whatwg.org/#abortsignal-signal-abort">Signal abort</a>. */
  void signalAbort(@Nullable Object why) {
    if (aborted) {
      return;
    }
    List<AbortSignal> signals = new ArrayList<>(List.of(this));
    signals.addAll(dependents);
    signals.forEach(signal -> signal.markAborted(why));
    for (AbortSignal signal : signals) {
      AbortSteps.run(signal);
      Events.fire(signal, "abort");
    }
  }

  private void markAborted(@Nullable Object why) {
    aborted = true;
    reason = why;
    sources.forEach(source -> source.dependents.remove(this));
    sources.clear();
  }
}
