package dev.pollard.dom;

import dev.pollard.dom.internal.NodeSource;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link NodeList} and {@link HTMLCollection} have in common: the type for a parameter that
 * takes either.
 *
 * @param <T> the type of the members
 */
public abstract class NodeSequence<T extends Node> extends PlatformObject implements Iterable<T> {
  private final NodeSource<T> source;

  NodeSequence(NodeSource<T> source) {
    this.source = source;
  }

  public int getLength() {
    return source.length();
  }

  /** Whether there is no member. A live collection finds this out sooner than its length. */
  public boolean isEmpty() {
    return item(0) == null;
  }

  /** The member at the index, or null if there is none. */
  public @Nullable T item(int index) {
    return source.item(index);
  }

  /**
   * The present members, in a list that cannot be changed and that changes to the tree leave alone.
   */
  public List<T> toList() {
    return source.snapshot();
  }

  /** The present members. Changing the tree while the stream runs does not disturb it. */
  public Stream<T> stream() {
    return toList().stream();
  }

  /** Visits the members that there are now, so a loop may remove each one and skips none. */
  @Override
  public Iterator<T> iterator() {
    return toList().iterator();
  }

  @Override
  public String toString() {
    return toList().toString();
  }
}
