package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.messaging.ClonedValue;
import dev.pollard.html.internal.messaging.StructuredSerializeOptions;
import org.jspecify.annotations.Nullable;

/** The plain members that the global objects of windows and of workers have in common. */
public final class GlobalMembers {
  private GlobalMembers() {}

  public static String getOrigin(Environment environment) {
    return environment.origin().toString();
  }

  public static boolean isSecureContext(Environment environment) {
    return environment.host().isSecureContext();
  }

  /** Isolation would promise shared memory, which no page has. */
  public static boolean getCrossOriginIsolated(Environment environment) {
    return false;
  }

  public static void reportError(Environment environment, @Nullable Object error) {
    environment.reportException(environment.realm().toException(error));
  }

  public static void queueMicrotask(Environment environment, Runnable callback) {
    environment.queueMicrotask(callback);
  }

  /** A deep copy, made as for a message from the environment to itself. */
  public static @Nullable Object structuredClone(
      Environment environment, @Nullable Object value, StructuredSerializeOptions options) {
    return ClonedValue.of(environment, value, options.getTransfer()).copyFor(environment).data();
  }
}
