package dev.pollard.html.internal.css.values;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A bounded map that forgets what has gone unused for longest. It is not safe for threads. */
public final class LruCache<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final ToIntFunction<K> weight;
  private long load;

  /** A cache of so many entries. */
  public LruCache(int capacity) {
    this(capacity, key -> 1);
  }

  /** A cache in which the weights of the keys add up to no more than the capacity. */
  public LruCache(long capacity, ToIntFunction<K> weight) {
    this.capacity = capacity;
    this.weight = weight;
  }

  public @Nullable V find(K key) {
    return entries.get(key);
  }

  /** The key's value, made now if it has none. The function may itself use the cache. */
  public V get(K key, Function<K, V> make) {
    V value = entries.get(key);
    if (value == null) {
      value = make.apply(key);
      put(key, value);
    }
    return value;
  }

  public void put(K key, V value) {
    load += entries.put(key, value) == null ? weight.applyAsInt(key) : 0;
    for (Iterator<K> oldest = entries.keySet().iterator(); load > capacity; oldest.remove()) {
      load -= weight.applyAsInt(oldest.next());
    }
  }
}
