package dev.pollard.html.internal.engine;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/**
 * A <a href="https://html.spec.whatwg.org/#structuredserialize">serialized</a> value, which belongs
 * to no agent.
 */
public interface SerializedValue {
  /** The platform objects that were in the transfer list, for the caller to move. */
  List<PlatformObject> transferred();
}
