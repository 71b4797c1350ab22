package dev.pollard.html.internal.messaging;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.function.Function;

/**
 * A platform object that a message can <a
 * href="https://html.spec.whatwg.org/#transferable-objects">move</a> to its receiver.
 */
public interface Transferable {
  /** False if it has been moved already, or is in use. */
  boolean canTransfer();

  /** Gives up the object's state. The result makes its successor where the message arrives. */
  Function<Environment, PlatformObject> transfer();
}
