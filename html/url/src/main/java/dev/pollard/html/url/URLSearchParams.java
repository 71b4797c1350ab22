package dev.pollard.html.url;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.ScalarValues;
import dev.pollard.html.internal.url.FormUrlEncoded;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names and values of a query, decoded and in order. A name may repeat.
 *
 * <pre>{@code
 * new URLSearchParams("?tag=a&tag=b+c").getAll("tag");  // [a, b c]
 * }</pre>
 *
 * @see <a href="https://url.spec.whatwg.org/#interface-urlsearchparams">URL Standard</a>
 */
public final class URLSearchParams extends PlatformObject
    implements Iterable<Map.Entry<String, String>> {
  private final List<Map.Entry<String, String>> pairs = new ArrayList<>();
  private @Nullable List<Map.Entry<String, String>> snapshot;
  private boolean changed;

  /** Makes an empty list. */
  public URLSearchParams() {}

  /** Parses a query, with or without its question mark. */
  public URLSearchParams(String query) {
    reset(query.startsWith("?") ? query.substring(1) : query);
  }

  /** Takes the names and values in the map's order. */
  public URLSearchParams(Map<String, String> values) {
    values.forEach(this::append);
  }

  /**
   * Takes pairs of a name and a value.
   *
   * @throws IllegalArgumentException if one has more or fewer than two items
   */
  public URLSearchParams(List<List<String>> namesAndValues) {
    for (List<String> pair : namesAndValues) {
      if (pair.size() != 2) {
        throw new IllegalArgumentException(
            "URLSearchParams: pair " + pairs.size() + " has " + pair.size() + " items, not 2");
      }
      append(pair.get(0), pair.get(1));
    }
  }

  /** The number of pairs. */
  public int getSize() {
    return pairs.size();
  }

  /** Adds a pair at the end. */
  public void append(String name, String value) {
    pairs.add(pair(name, value));
    edited();
  }

  /** Removes every pair with the name. */
  public void delete(String name) {
    pairs.removeIf(named(name));
    edited();
  }

  /** Removes every pair with both the name and the value. */
  public void delete(String name, String value) {
    pairs.removeIf(pair(name, value)::equals);
    edited();
  }

  /** The first value of the name, or null if it has none. */
  public @Nullable String get(String name) {
    return pairs.stream().filter(named(name)).map(Map.Entry::getValue).findFirst().orElse(null);
  }

  /** Every value of the name. */
  public List<String> getAll(String name) {
    return pairs.stream().filter(named(name)).map(Map.Entry::getValue).toList();
  }

  /** Whether a pair has the name. */
  public boolean has(String name) {
    return get(name) != null;
  }

  /** Whether a pair has both the name and the value. */
  public boolean has(String name, String value) {
    return pairs.contains(pair(name, value));
  }

  /** Makes the value the name's only one, in the place of its first. */
  public void set(String name, String value) {
    Map.Entry<String, String> pair = pair(name, value);
    int first = (int) pairs.stream().takeWhile(named(name).negate()).count();
    delete(name);
    pairs.add(first, pair);
  }

  /** Sorts by name. The values of one name keep their order. */
  public void sort() {
    pairs.sort(Map.Entry.comparingByKey());
    edited();
  }

  /** The pairs as they are now, in a list that never changes. */
  public List<Map.Entry<String, String>> entries() {
    if (snapshot == null) {
      snapshot = List.copyOf(pairs);
    }
    return snapshot;
  }

  /** The pairs as they are now; later changes do not disturb the loop. */
  @Override
  public Iterator<Map.Entry<String, String>> iterator() {
    return entries().iterator();
  }

  /** The pairs as they are now. */
  public Stream<Map.Entry<String, String>> stream() {
    return entries().stream();
  }

  /** The query, percent-encoded and without a question mark. */
  @Override
  public String toString() {
    return FormUrlEncoded.serialize(pairs, Encoding.UTF_8);
  }

  void reset(@Nullable String query) {
    pairs.clear();
    snapshot = null;
    if (query != null) {
      pairs.addAll(FormUrlEncoded.parse(Encoding.UTF_8.encode(query)));
    }
    changed = false;
  }

  /** Whether the pairs have been edited since the last call or reset. */
  boolean takeChanged() {
    boolean wasChanged = changed;
    changed = false;
    return wasChanged;
  }

  private void edited() {
    snapshot = null;
    changed = true;
  }

  private static Map.Entry<String, String> pair(String name, String value) {
    return Map.entry(ScalarValues.of(name), ScalarValues.of(value));
  }

  private static Predicate<Map.Entry<String, String>> named(String name) {
    String wanted = ScalarValues.of(name);
    return pair -> pair.getKey().equals(wanted);
  }
}
