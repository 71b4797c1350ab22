package dev.pollard.script.clone;

import dev.pollard.html.internal.engine.SerializedValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/**
 * A serialized value.
 *
 * @param root a primitive or a {@link Copy}
 */
record Snapshot(Object root, List<PlatformObject> transferred) implements SerializedValue {}
