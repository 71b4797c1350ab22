package dev.pollard.dom.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A cache that threads share without a lock on reads, and that starts afresh when it is full. */
public final class BoundedCache<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final int capacity;

  public BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  public @Nullable V get(K key) {
    return values.get(key);
  }

  /** Stores the value and returns it. */
  public V put(K key, V value) {
    if (values.size() >= capacity) {
      values.clear();
    }
    values.put(key, value);
    return value;
  }
}
