package dev.pollard.script.binding;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The script objects that stand for Java objects with no room for a wrapper: exceptions, futures
 * and callbacks. A pair lasts only while script holds its half, which is while it could tell.
 */
final class Counterparts {
  private final Map<Object, WeakReference<Object>> pairs = new WeakHashMap<>();

  @Nullable Object get(Object java) {
    WeakReference<Object> script = pairs.get(java);
    return script == null ? null : script.get();
  }

  void put(Object java, Object script) {
    pairs.put(java, new WeakReference<>(script));
  }
}
