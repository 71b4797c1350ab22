package dev.pollard.html.internal.serializer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** Deletions from a text and insertions into it, all by the original's offsets. */
final class Patch {
  /** Text in place of a stretch, which may be empty. */
  record Change(int start, int end, String text) {}

  private final BitSet deleted = new BitSet();
  private final TreeMap<Integer, StringBuilder> inserted = new TreeMap<>();

  void delete(int start, int end) {
    deleted.set(start, end);
  }

  /** Inserts after whatever has been inserted at the same offset. */
  void insert(int offset, String text) {
    if (!text.isEmpty()) {
      inserted.computeIfAbsent(offset, unused -> new StringBuilder()).append(text);
    }
  }

  void replace(int start, int end, String text) {
    delete(start, end);
    insert(start, text);
  }

  /** The changes in order. They do not overlap. */
  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    inserted.forEach((offset, text) -> changes.add(new Change(offset, offset, text.toString())));
    for (int start = deleted.nextSetBit(0), end; start >= 0; start = deleted.nextSetBit(end)) {
      end = deleted.nextClearBit(start);
      int from = start;
      for (int insertion : inserted.subMap(start, false, end, false).keySet()) {
        changes.add(new Change(from, insertion, ""));
        from = insertion;
      }
      changes.add(new Change(from, end, ""));
    }
    changes.sort(Comparator.comparingInt(Change::start).thenComparingInt(Change::end));
    return changes;
  }

  static String apply(List<Change> changes, String text) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (Change change : changes) {
      out.append(text, copied, change.start).append(change.text);
      copied = change.end;
    }
    return out.append(text, copied, text.length()).toString();
  }
}
