package dev.pollard.script.module;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parsed code that all windows share, so that the next window need not parse it again. It is
 * bounded by the size of its source, and drops what has gone unused for longest.
 */
public final class CodeCache {
  /**
   * Parsed code that has run takes about 40 bytes for a character, so this is a fifth of the heap.
   */
  private static final int HEAP_BYTES_PER_CHARACTER = 200;

  private static final long MOST_CHARACTERS = 32_000_000;

  /** What keeping a script costs beyond its text, in characters, so that tiny ones count too. */
  private static final int OVERHEAD = 500;

  private record Key(Class<?> kind, Object source) {}

  /** The reference is soft, so that the cache gives way when the heap is needed. */
  private record Entry(SoftReference<Object> code, long cost) {}

  private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);
  private final long budget;
  private long spent;

  /** A cache that suits the JVM's heap. */
  public CodeCache() {
    this(Math.min(MOST_CHARACTERS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CHARACTER));
  }

  CodeCache(long budget) {
    this.budget = budget;
  }

  /** The code of one kind for a source of so many characters. It is parsed now if need be. */
  public <T> T get(Class<T> kind, Object source, long characters, Supplier<T> parser) {
    Key key = new Key(kind, source);
    Object known = find(key);
    if (known != null) {
      return kind.cast(known);
    }
    T code = parser.get();
    if (characters + OVERHEAD <= budget) {
      keep(key, new Entry(new SoftReference<>(code), characters + OVERHEAD));
    }
    return code;
  }

  private synchronized @Nullable Object find(Key key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.code().get();
  }

  private synchronized void keep(Key key, Entry entry) {
    Entry replaced = entries.put(key, entry);
    spent += entry.cost() - (replaced == null ? 0 : replaced.cost());
    for (Iterator<Entry> oldest = entries.values().iterator(); spent > budget; oldest.remove()) {
      spent -= oldest.next().cost();
    }
  }
}
