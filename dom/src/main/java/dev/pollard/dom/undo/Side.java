package dev.pollard.dom.undo;

import dev.pollard.dom.undo.Entry.UndoObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The undo or the redo side of a history. The last entry is the next to be taken. */
final class Side {
  private final List<Entry> entries = new ArrayList<>();
  private final List<UndoObject> objects = new ArrayList<>();

  int size() {
    return entries.size();
  }

  int objectCount() {
    return objects.size();
  }

  /** The undo object at the index, counted from the far end. */
  UndoObject object(int index) {
    return objects.get(index);
  }

  @Nullable Entry next() {
    return entries.isEmpty() ? null : entries.get(entries.size() - 1);
  }

  void push(Entry entry) {
    entries.add(entry);
    if (entry instanceof UndoObject object) {
      objects.add(object);
    }
  }

  void pop() {
    if (entries.remove(entries.size() - 1) instanceof UndoObject) {
      objects.remove(objects.size() - 1);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two entries may have equal titles and data.
  void removeObject(int index) {
    UndoObject object = objects.remove(index);
    entries.removeIf(entry -> entry == object);
  }

  /** Drops entries from the far end until no more than so many are left. */
  void trimTo(int size) {
    List<Entry> excess = entries.subList(0, Math.max(0, entries.size() - size));
    objects.subList(0, (int) excess.stream().filter(UndoObject.class::isInstance).count()).clear();
    excess.clear();
  }
}
