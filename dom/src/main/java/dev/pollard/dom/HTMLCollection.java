package dev.pollard.dom;

import dev.pollard.dom.internal.NodeSource;
import org.jspecify.annotations.Nullable;

/**
 * A live collection of elements in tree order: {@link #getLength} and {@link #item} always answer
 * for the tree as it is now. Iteration sees the members that there were when it began.
 *
 * <p>Reading updates a cache, so even an unchanging document's collections belong to one thread.
 *
 * @param <T> the kind of element in the collection
 */
public class HTMLCollection<T extends Element> extends NodeSequence<T> {
  private @Nullable MembersByName<T> names;

  /**
   * @hidden
   */
  protected HTMLCollection(NodeSource<T> source) {
    super(source);
  }

  /** The first member with this {@code id}, or HTML member with this {@code name}; or null. */
  public @Nullable T namedItem(String name) {
    if (names == null) {
      names = new MembersByName<>();
    }
    return names.first(toList(), name);
  }
}
