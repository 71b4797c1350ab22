package dev.pollard.layout.box;

import org.jspecify.annotations.Nullable;

/**
 * The latest few answers to one question, as a list that starts with the one used last. Flex, grid
 * and table layout ask a box more than once, and would take exponential time without this.
 */
final class Recent<K, V> {
  private static final int CAPACITY = 8;

  private final K key;
  private final V value;
  private @Nullable Recent<K, V> next;

  Recent(K key, V value, @Nullable Recent<K, V> next) {
    this.key = key;
    this.value = value;
    this.next = next;
    Recent<K, V> last = this;
    for (int i = 1; i < CAPACITY && last.next != null; i++) {
      last = last.next;
    }
    last.next = null;
  }

  V value() {
    return value;
  }

  /** The list with the entry for the key moved to its start, or null if there is no such entry. */
  @Nullable Recent<K, V> startingWith(K wanted) {
    if (key.equals(wanted)) {
      return this;
    }
    for (Recent<K, V> before = this; before.next != null; before = before.next) {
      Recent<K, V> entry = before.next;
      if (entry.key.equals(wanted)) {
        before.next = entry.next;
        entry.next = this;
        return entry;
      }
    }
    return null;
  }
}
