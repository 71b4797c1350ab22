package dev.pollard.html.internal.engine;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The identity that script sees for all the windows that one browsing context shows in turn. The
 * engine hands it out in place of any of them.
 */
public final class WindowProxy extends PlatformObject {
  private @Nullable RealmHost target;

  /** The window that is shown now, or was shown last. */
  public RealmHost getTarget() {
    return Objects.requireNonNull(target, "The browsing context has no window yet");
  }

  /** Called for the first window and after each navigation. */
  public void setTarget(RealmHost target) {
    this.target = target;
  }
}
