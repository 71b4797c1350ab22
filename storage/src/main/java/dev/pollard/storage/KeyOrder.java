package dev.pollard.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keys in the order of their arrival. A cursor stays where the last lookup ended and survives
 * removals, so a loop over the indexes is linear even when it removes keys on its way.
 */
final class KeyOrder {
  private static final class Link {
    final String key;
    final long arrival;
    Link previous = this;
    Link next = this;

    Link(String key, long arrival) {
      this.key = key;
      this.arrival = arrival;
    }
  }

  private final Map<String, Link> links = new HashMap<>();

  /** Closes the ring: it stands before index 0 and after the last key. */
  private final Link end = new Link("", 0);

  private long arrivals;
  private Link cursor = end;
  private int cursorIndex = -1;

  /** Adds a key that is not here yet. */
  void add(String key) {
    Link link = new Link(key, ++arrivals);
    link.previous = end.previous;
    link.next = end;
    end.previous.next = link;
    end.previous = link;
    links.put(key, link);
  }

  void remove(String key) {
    Link link = links.remove(key);
    if (link == null) {
      return;
    }
    if (link.arrival <= cursor.arrival) {
      cursorIndex--;
    }
    if (link == cursor) {
      cursor = link.previous;
    }
    link.previous.next = link.next;
    link.next.previous = link.previous;
  }

  @Nullable String get(int index) {
    int size = links.size();
    if (index < 0 || index >= size) {
      return null;
    }
    int distance = Math.abs(index - cursorIndex);
    if (Math.min(index + 1, size - index) < distance) {
      cursor = end;
      cursorIndex = index < size / 2 ? -1 : size;
    }
    for (; cursorIndex < index; cursorIndex++) {
      cursor = cursor.next;
    }
    for (; cursorIndex > index; cursorIndex--) {
      cursor = cursor.previous;
    }
    return cursor.key;
  }

  List<String> toList() {
    List<String> keys = new ArrayList<>(links.size());
    for (Link link = end.next; link != end; link = link.next) {
      keys.add(link.key);
    }
    return Collections.unmodifiableList(keys);
  }
}
