package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The searches of a tree that forms need. None of them writes to it. */
public final class Walk {
  private Walk() {}

  /** The root and its descendants that are of a class, in tree order, found as they are needed. */
  public static <T extends Element> Stream<T> inclusive(Node root, Class<T> type) {
    return Stream.iterate(root, Objects::nonNull, node -> Traversal.nextElement(node, root))
        .filter(type::isInstance)
        .map(type::cast);
  }

  public static <T extends Element> @Nullable T ancestor(Node node, Class<T> type) {
    Node ancestor = node.getParentNode();
    while (ancestor != null && !type.isInstance(ancestor)) {
      ancestor = ancestor.getParentNode();
    }
    return type.cast(ancestor);
  }
}
