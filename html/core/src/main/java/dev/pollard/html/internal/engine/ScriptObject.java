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

  /** Like {@link #read}, with the name of a well-known symbol such as {@code asyncIterator}. */
  @Nullable Object readSymbol(String name);

  /** Whether this is an array itself, and not a proxy for one. */
  boolean isArray();

  /** The milliseconds since 1970 of a {@code Date}, NaN if it is invalid; null for other values. */
  @Nullable Double timeValue();

  /** Whether the object has the property itself, without inheriting it. */
  boolean hasOwn(String name);

  /** Gives the object an ordinary property, whatever setters it inherits. */
  void define(String name, @Nullable Object value);
}
