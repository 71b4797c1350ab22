package dev.pollard.html.internal.engine;

import dev.pollard.html.scripting.ScriptValue;
import org.jspecify.annotations.Nullable;

/** Every {@link ScriptValue} but {@code undefined} is one of these. */
public interface ScriptObject extends ScriptValue {
  /** The window that a function was made in; for other values, the one that handed them over. */
  RealmHost host();

  /** False for symbols and BigInts. */
  boolean isObject();

  /** Whether {@code new} works on this. */
  boolean isConstructor();

  /** Like {@link #get}, but keeps {@code undefined}. */
  @Nullable Object read(String name);

  /** Calls this function with a {@code this} value, and keeps an {@code undefined} result. */
  @Nullable Object callOn(@Nullable Object receiver, @Nullable Object... arguments);

  /** Calls this function with {@code new}. */
  Object construct(@Nullable Object... arguments);
}
