package dev.pollard.webidl.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field that any package can add to a {@link PlatformObject}, and that takes room only on the
 * objects that use it. Declare one as a private constant of the class that owns the state.
 *
 * @param <T> the type of the value
 */
public final class Slot<T> {
  /** One link of an object's list of values. The lists are a few links long. */
  static final class Entry {
    private final Slot<?> slot;
    private Object value;
    private @Nullable Entry next;

    private Entry(Slot<?> slot, Object value, @Nullable Entry next) {
      this.slot = slot;
      this.value = value;
      this.next = next;
    }
  }

  /** The owner's value, or null if it has none. */
  @SuppressWarnings("unchecked") // Only set() stores a value under this slot.
  public @Nullable T get(PlatformObject owner) {
    Entry entry = find(owner);
    return entry == null ? null : (T) entry.value;
  }

  /** The owner's value, made from the owner on first use. */
  public <O extends PlatformObject> T getOrCreate(
      O owner, Function<? super O, ? extends T> create) {
    T value = get(owner);
    if (value == null) {
      value = create.apply(owner);
      set(owner, value);
    }
    return value;
  }

  /** Sets the owner's value. Null removes it. */
  public void set(PlatformObject owner, @Nullable T value) {
    if (value == null) {
      remove(owner);
      return;
    }
    Entry entry = find(owner);
    if (entry == null) {
      owner.slots = new Entry(this, value, owner.slots);
    } else {
      entry.value = value;
    }
  }

  private @Nullable Entry find(PlatformObject owner) {
    Entry entry = owner.slots;
    while (entry != null && entry.slot != this) {
      entry = entry.next;
    }
    return entry;
  }

  private void remove(PlatformObject owner) {
    Entry previous = null;
    for (Entry entry = owner.slots; entry != null; previous = entry, entry = entry.next) {
      if (entry.slot != this) {
        continue;
      }
      if (previous == null) {
        owner.slots = entry.next;
      } else {
        previous.next = entry.next;
      }
      return;
    }
  }
}
