package dev.pollard.storage;

import org.jspecify.annotations.Nullable;

/**
 * A change that has been made to an origin's items.
 *
 * @see Store#addListener
 */
public final class StorageChange {
  private final Storage source;
  private final @Nullable String key;
  private final @Nullable String oldValue;
  private final @Nullable String newValue;

  StorageChange(
      Storage source, @Nullable String key, @Nullable String oldValue, @Nullable String newValue) {
    this.source = source;
    this.key = key;
    this.oldValue = oldValue;
    this.newValue = newValue;
  }

  /** The object through which the change was made, which names the origin. */
  public Storage getSource() {
    return source;
  }

  /** The key that changed, or null if all were cleared. */
  public @Nullable String getKey() {
    return key;
  }

  /** The value before, or null if the key is new or all were cleared. */
  public @Nullable String getOldValue() {
    return oldValue;
  }

  /** The value after, or null if the key was removed or all were cleared. */
  public @Nullable String getNewValue() {
    return newValue;
  }

  @Override
  public String toString() {
    return key == null ? "cleared" : key + ": " + oldValue + " -> " + newValue;
  }
}
