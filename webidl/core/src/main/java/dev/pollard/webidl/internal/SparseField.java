package dev.pollard.webidl.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field that any package can add to a {@link PlatformObject}, and that takes room only on the
 * objects that use it. Declare one as a private constant of the class that owns the state.
 *
 * @param <O> the type of the objects that can have the field
 * @param <T> the type of the value
 */
public final class SparseField<O extends PlatformObject, T> {
  /** One link of an object's list of values. The lists are a few links long. */
  static final class Entry {
    private final SparseField<?, ?> field;
    private Object value;
    private @Nullable Entry next;

    private Entry(SparseField<?, ?> field, Object value, @Nullable Entry next) {
      this.field = field;
      this.value = value;
      this.next = next;
    }
  }

  /** The owner's value, or null if it has none. */
  @SuppressWarnings("unchecked") // Only set() stores a value under this field.
  public @Nullable T get(O owner) {
    Entry entry = find(owner);
    return entry == null ? null : (T) entry.value;
  }

  /** The owner's value, made from the owner on first use. */
  public <P extends O> T getOrCreate(P owner, Function<? super P, ? extends T> create) {
    T value = get(owner);
    if (value == null) {
      value = create.apply(owner);
      set(owner, value);
    }
    return value;
  }

  /** Sets the owner's value. Null removes it. */
  public void set(O owner, @Nullable T value) {
    if (value == null) {
      remove(owner);
      return;
    }
    Entry entry = find(owner);
    if (entry == null) {
      owner.sparseFields = new Entry(this, value, owner.sparseFields);
    } else {
      entry.value = value;
    }
  }

  private @Nullable Entry find(PlatformObject owner) {
    Entry entry = owner.sparseFields;
    while (entry != null && entry.field != this) {
      entry = entry.next;
    }
    return entry;
  }

  private void remove(PlatformObject owner) {
    Entry previous = null;
    for (Entry entry = owner.sparseFields; entry != null; previous = entry, entry = entry.next) {
      if (entry.field != this) {
        continue;
      }
      if (previous == null) {
        owner.sparseFields = entry.next;
      } else {
        previous.next = entry.next;
      }
      return;
    }
  }
}
