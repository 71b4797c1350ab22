package dev.pollard.dom;

import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import java.util.List;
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
  /**
   * @hidden
   */
  protected HTMLCollection(NodeSource<T> source) {
    super(source);
  }

  /** The first member with this {@code id}, or HTML member with this {@code name}; or null. */
  public @Nullable T namedItem(String name) {
    for (T element : name.isEmpty() ? List.<T>of() : toList()) {
      if (name.equals(element.getId())
          || (element.type.htmlName != null && name.equals(Tree.attribute(element, "name")))) {
        return element;
      }
    }
    return null;
  }
}
