package dev.pollard.script.api;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.messaging.ClonedValue;
import dev.pollard.html.internal.messaging.StructuredSerializeOptions;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#dom-structuredclone">structuredClone</a>. */
public final class StructuredClone {
  private StructuredClone() {}

  /** A deep copy, made as for a message from the window to itself. */
  public static @Nullable Object structuredClone(
      PlatformObject window,
      Environment environment,
      @Nullable Object value,
      StructuredSerializeOptions options) {
    return ClonedValue.of(environment, value, options.getTransfer()).copyFor(environment).data();
  }
}
