package dev.pollard.events;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/**
 * Calls off whatever was given its {@linkplain #getSignal() signal}.
 *
 * <pre>{@code
 * AbortController controller = new AbortController();
 * target.addEventListener("click", listener,
 *     AddEventListenerOptions.builder().signal(controller.getSignal()).build());
 * controller.abort();  // removes the listener
 * }</pre>
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-abortcontroller">DOM Standard</a>
 */
public final class AbortController extends PlatformObject {
  private final AbortSignal signal = new AbortSignal();

  /** Makes a controller whose signal is not aborted. */
  public AbortController() {}

  public AbortSignal getSignal() {
    return signal;
  }

  /** Aborts with an {@code AbortError} as the reason. Only the first abort counts. */
  public void abort() {
    abort(new DOMException("The operation was aborted", DOMException.ABORT_ERROR));
  }

  /** Aborts with a reason of the caller's own. Only the first abort counts. */
  public void abort(@Nullable Object reason) {
    signal.signalAbort(reason);
  }
}
