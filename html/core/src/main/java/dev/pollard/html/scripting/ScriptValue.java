package dev.pollard.html.scripting;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript value that has no Java counterpart: an object, an array, a function, a symbol, a
 * BigInt or {@code undefined}. Two are equal when they stand for the same JavaScript value.
 *
 * <p>Wherever values cross between the languages, a string is a {@link String}, a number a {@link
 * Double}, a boolean a {@link Boolean}, and a node or any other web object is the Java object
 * itself. Going into script, any {@link Number}, a {@link List}, a {@link Map}, a {@code byte[]}, a
 * {@link CompletableFuture} and a {@link HostFunction} are accepted too.
 *
 * <p>A value belongs to its window's thread, and works until that window is closed. A method that
 * runs script throws {@link ScriptException} if the script throws.
 *
 * <p>Only Pollard implements this interface, and later releases may add methods to it.
 */
public interface ScriptValue {
  /** JavaScript's {@code undefined}, where it has to be told from {@code null}. */
  ScriptValue UNDEFINED = UndefinedValue.INSTANCE;

  /** The value of a property; null if it is {@code null} or {@code undefined}. */
  @Nullable Object get(String name);

  /** Assigns to a property. */
  void set(String name, @Nullable Object value);

  /** Whether this is a function. */
  boolean isCallable();

  /** Calls this function. The result is null if it is {@code null} or {@code undefined}. */
  @Nullable Object call(@Nullable Object... arguments);

  /** Calls a method of this object. */
  @Nullable Object invoke(String method, @Nullable Object... arguments);

  /** The items of an array, or of anything else that {@code for…of} accepts. */
  List<@Nullable Object> toList();

  /** The object's own enumerable properties, in order. */
  Map<String, @Nullable Object> toMap();

  /** What {@code JSON.stringify} gives, or null where it gives {@code undefined}. */
  @Nullable String toJson();
}
