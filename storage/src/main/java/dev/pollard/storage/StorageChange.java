package dev.pollard.storage;

import org.jspecify.annotations.Nullable;

/**
 * A change that has been made to an origin's items.
 *
 * @param source the object through which it was made, which names the origin
 * @param key the key that changed, or null if all were cleared
 * @param oldValue the value before, or null if the key is new or all were cleared
 * @param newValue the value after, or null if the key was removed or all were cleared
 */
public record StorageChange(
    Storage source, @Nullable String key, @Nullable String oldValue, @Nullable String newValue) {}
