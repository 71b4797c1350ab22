package dev.pollard.html.scripting;

import dev.pollard.webidl.DOMException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java code that script can call. {@link ScriptValue} says how values are converted. */
@FunctionalInterface
public interface HostFunction {
  /**
   * Runs on the window's thread. Script can catch what this throws: an {@link
   * IllegalArgumentException} as a {@code TypeError}, a {@link DOMException} as itself, and any
   * other exception as an {@code Error} with the same message.
   *
   * @param arguments what script passed, with null for {@code undefined}
   */
  @Nullable Object call(List<@Nullable Object> arguments);
}
