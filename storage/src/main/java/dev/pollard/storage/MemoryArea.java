package dev.pollard.storage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One origin's items, in memory. */
final class MemoryArea implements Area {
  private final Quota quota;
  private final Map<String, String> values = new LinkedHashMap<>();
  private KeyOrder order = new KeyOrder();
  private long used;

  MemoryArea(Quota quota, Map<String, String> items) {
    this.quota = quota;
    values.putAll(items);
    for (Map.Entry<String, String> item : items.entrySet()) {
      order.add(item.getKey());
      used += Quota.sizeOf(item.getKey(), item.getValue());
    }
  }

  @Override
  public synchronized int size() {
    return values.size();
  }

  @Override
  public synchronized @Nullable String key(int index) {
    return order.get(index);
  }

  @Override
  public synchronized List<String> keys() {
    return order.toList();
  }

  @Override
  public synchronized Map<String, String> items() {
    return new LinkedHashMap<>(values);
  }

  @Override
  public synchronized @Nullable String get(String key) {
    return values.get(key);
  }

  @Override
  public synchronized @Nullable String put(String key, String value) {
    String old = values.get(key);
    used = quota.useAfter(used, key, old, value);
    values.put(key, value);
    if (old == null) {
      order.add(key);
    }
    return old;
  }

  @Override
  public synchronized @Nullable String remove(String key) {
    String old = values.remove(key);
    order.remove(key);
    used -= Quota.sizeOf(key, old);
    return old;
  }

  @Override
  public synchronized boolean clear() {
    boolean hadItems = !values.isEmpty();
    values.clear();
    order = new KeyOrder();
    used = 0;
    return hadItems;
  }
}
