package dev.pollard.webdriver.internal.page;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.css.Styles;
import dev.pollard.html.elements.HTMLSlotElement;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tree as it is shown, in which open shadow trees and slots take the place of children. */
final class ShownTree {
  private ShownTree() {}

  static List<Node> children(Element element) {
    if (element instanceof HTMLSlotElement slot && !slot.assignedNodes().isEmpty()) {
      return slot.assignedNodes();
    }
    return Objects.<Node>requireNonNullElse(element.getShadowRoot(), element)
        .getChildNodes()
        .toList();
  }

  static @Nullable Element parent(Element element) {
    Element slot = element.getAssignedSlot();
    if (slot != null) {
      return slot;
    }
    return element.getParentNode() instanceof ShadowRoot root
        ? root.getHost()
        : element.getParentElement();
  }

  /** The element and those that it is shown inside, the innermost first. */
  static Stream<Element> outwards(Element element) {
    return Stream.iterate(element, Objects::nonNull, ShownTree::parent);
  }

  static String style(Element element, String property) {
    return Styles.computed(element).getPropertyValue(property);
  }

  static boolean is(Element element, String localName) {
    return element.getLocalName().equals(localName);
  }
}
