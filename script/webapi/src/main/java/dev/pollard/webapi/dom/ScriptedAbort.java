package dev.pollard.webapi.dom;

import dev.pollard.events.AbortController;
import dev.pollard.events.AbortSignal;
import dev.pollard.events.internal.AbortSteps;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Global;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of {@code AbortSignal} that need a window or a script value. */
public final class ScriptedAbort {
  private ScriptedAbort() {}

  public static AbortSignal timeout(Environment environment, long milliseconds) {
    AbortController controller = AbortSteps.create(environment);
    environment.schedule(
        (double) milliseconds,
        "AbortSignal.timeout",
        () ->
            controller.abort(
                new DOMException(
                    "The signal timed out after " + milliseconds + " ms",
                    DOMException.TIMEOUT_ERROR)));
    return controller.getSignal();
  }

  public static AbortSignal any(Global global, List<AbortSignal> signals) {
    AbortSignal signal = AbortSignal.any(signals);
    TargetRules.GLOBAL.set(signal, global);
    return signal;
  }

  public static @Nullable Object getReason(AbortSignal signal) {
    return signal.getAborted() ? signal.getReason() : ScriptValue.UNDEFINED;
  }

  /** Script can throw any value, and must catch the very one. */
  public static void throwIfAborted(AbortSignal signal, Realm realm) {
    if (signal.getAborted()) {
      throw realm.toException(signal.getReason());
    }
  }
}
