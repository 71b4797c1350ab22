package dev.pollard.html.css;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A live list of the CSSOM. Iteration sees it as it was when the iteration began. */
abstract class IndexedList<T> extends PlatformObject implements Iterable<T> {
  public abstract int getLength();

  abstract T get(int index);

  /** The item at the index, or null past the end. */
  public @Nullable T item(int index) {
    return index >= 0 && index < getLength() ? get(index) : null;
  }

  @Override
  public Iterator<T> iterator() {
    return IntStream.range(0, getLength()).mapToObj(this::get).toList().iterator();
  }

  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public String toString() {
    return stream().toList().toString();
  }
}
