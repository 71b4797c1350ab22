package dev.pollard.html.internal.text;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * Looks along the line around an inline box, which decides whether the spaces at its ends are
 * rendered.
 */
final class Neighbours {
  private Neighbours() {}

  /** Whether content comes right before the box on its line, with no collapsible space between. */
  static boolean contentBefore(Box box) {
    return findsContent(box, false);
  }

  /** Whether any content follows the box on its line. */
  static boolean contentAfter(Box box) {
    return findsContent(box, true);
  }

  private static boolean findsContent(Box start, boolean forwards) {
    Box container = start.parent;
    Node node = sibling(start.element, forwards);
    while (container != null) {
      if (node == null) {
        node = sibling(container.element, forwards);
        container = container.flow == Box.Flow.INLINE ? container.parent : null;
        continue;
      }
      if (node instanceof Text text && decides(text, container, forwards)) {
        return forwards
            || Line.keepsSpaces(container)
            || !Line.isCollapsible(text.getData().charAt(text.getLength() - 1));
      }
      Box box =
          node instanceof Element element && element.getParentNode() == container.element
              ? container.child(element)
              : null;
      if (box == null || box.flow == Box.Flow.OUT_OF_FLOW) {
        node = sibling(node, forwards);
      } else if (box.flow == Box.Flow.INLINE && !box.is("br")) {
        container = box;
        node = forwards ? node.getFirstChild() : node.getLastChild();
      } else {
        return box.flow == Box.Flow.ATOMIC;
      }
    }
    return false;
  }

  private static boolean decides(Text text, Box container, boolean forwards) {
    boolean skipsBlanks = forwards && !Line.keepsSpaces(container);
    return container.shows(text)
        && (skipsBlanks ? !Ascii.isBlank(text.getData()) : text.getLength() > 0);
  }

  private static @Nullable Node sibling(Node node, boolean forwards) {
    return forwards ? node.getNextSibling() : node.getPreviousSibling();
  }
}
