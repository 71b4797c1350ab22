package dev.pollard.storage;

import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One origin's keys and values, as {@code localStorage} and {@code sessionStorage} show them.
 *
 * <p>Any string is kept exactly. Keys stay in the order in which they were added; a new value does
 * not move its key. Each call is atomic, and any thread may make it. In a store with a folder, any
 * call may throw {@link StorageException}.
 *
 * @see Store#getStorage
 * @see <a href="https://html.spec.whatwg.org/#the-storage-interface">HTML</a>
 */
public final class Storage extends PlatformObject implements Iterable<String> {
  private final String origin;
  private final Area area;
  private final Consumer<StorageChange> broadcast;

  Storage(String origin, Area area, Consumer<StorageChange> broadcast) {
    this.origin = origin;
    this.area = area;
    this.broadcast = broadcast;
  }

  /** The origin that the items belong to, such as {@code https://example.com}. */
  public String getOrigin() {
    return origin;
  }

  /** The number of items. */
  public int getLength() {
    return area.size();
  }

  /** The key at the index, or null if there is none. A loop over the indexes takes linear time. */
  public @Nullable String key(int index) {
    return area.key(index);
  }

  /** The key's value, or null if it has none. */
  public @Nullable String getItem(String key) {
    return area.get(Objects.requireNonNull(key, "key"));
  }

  /**
   * Gives the key a value. In a store with a folder, the value survives the process from the moment
   * that this returns.
   *
   * @throws QuotaExceededError if the origin's items would grow past the quota; nothing has changed
   */
  public void setItem(String key, String value) {
    String old =
        area.put(Objects.requireNonNull(key, "key"), Objects.requireNonNull(value, "value"));
    if (!value.equals(old)) {
      broadcast.accept(new StorageChange(this, key, old, value));
    }
  }

  /** Removes the key and its value, if it has one. */
  public void removeItem(String key) {
    String old = area.remove(Objects.requireNonNull(key, "key"));
    if (old != null) {
      broadcast.accept(new StorageChange(this, key, old, null));
    }
  }

  /** Removes every item of this origin. */
  public void clear() {
    if (area.clear()) {
      broadcast.accept(new StorageChange(this, null, null, null));
    }
  }

  /** The keys as they are now, in order. Later changes do not reach the list. */
  public List<String> keys() {
    return area.keys();
  }

  /** Iterates over {@link #keys()}, so the loop may remove items and skips none. */
  @Override
  public Iterator<String> iterator() {
    return keys().iterator();
  }

  /** Streams {@link #keys()}. */
  public Stream<String> stream() {
    return keys().stream();
  }

  @Override
  public String toString() {
    return "Storage of " + origin;
  }
}
