package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLTextAreaElement;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.reflect.Keywords;
import dev.pollard.html.internal.reflect.Reflect;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which way an element's text <a href="https://html.spec.whatwg.org/#the-directionality">runs</a>.
 */
public final class Directionality {
  private static final Keywords STATES =
      new Keywords(List.of("ltr", "rtl", "auto"), null, null, null);

  private Directionality() {}

  public static boolean isRightToLeft(Element element) {
    for (Node node = element; node != null; node = Traversal.parentOrHost(node)) {
      if (node instanceof Element ancestor && decides(ancestor)) {
        return decidesRightToLeft(ancestor);
      }
    }
    return false;
  }

  /** Whether the element has a direction of its own instead of its parent's. */
  static boolean decides(Element element) {
    return stateOf(element) != null
        || (element instanceof HTMLInputElement input && input.getType().equals("tel"));
  }

  static boolean decidesRightToLeft(Element element) {
    String state = stateOf(element);
    return "rtl".equals("auto".equals(state) ? automatic(element) : state);
  }

  private static @Nullable String stateOf(Element element) {
    String state =
        element instanceof HTMLElement ? Reflect.getNullableKeyword(element, "dir", STATES) : null;
    return state == null && Tree.is(element, "bdi") ? "auto" : state;
  }

  private static @Nullable String automatic(Element element) {
    if (element instanceof HTMLTextAreaElement area) {
      return ofText(area.getValue());
    } else if (element instanceof HTMLInputElement input) {
      return Inputs.typeOf(input).hasAutoDirectionality() ? ofText(input.getValue()) : null;
    }
    List<Node> assigned =
        Tree.is(element, "slot") ? SlotAssignment.assignedNodes(element) : List.of();
    if (assigned.isEmpty()) {
      return ofContent(element.getFirstChild(), element);
    }
    return assigned.stream()
        .map(node -> ofContent(node, node))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String ofContent(@Nullable Node first, Node root) {
    Node node = first;
    while (node != null) {
      if (node instanceof Element element && isIsolated(element)) {
        node = Traversal.nextSkippingChildren(node, root);
        continue;
      } else if (Tree.is(node, "slot") && node.getRootNode() instanceof ShadowRoot shadow) {
        return isRightToLeft(shadow.getHost()) ? "rtl" : "ltr";
      }
      String direction = node instanceof Text text ? ofText(text.getData()) : null;
      if (direction != null) {
        return direction;
      }
      node = Traversal.next(node, root);
    }
    return null;
  }

  private static boolean isIsolated(Element element) {
    return stateOf(element) != null
        || Tree.is(element, "script")
        || Tree.is(element, "style")
        || Tree.is(element, "textarea");
  }

  /** The direction of the first character that has a strong one. */
  private static @Nullable String ofText(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      byte kind = Character.getDirectionality(text.codePointAt(i));
      if (kind == Character.DIRECTIONALITY_LEFT_TO_RIGHT) {
        return "ltr";
      } else if (kind == Character.DIRECTIONALITY_RIGHT_TO_LEFT
          || kind == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
        return "rtl";
      }
    }
    return null;
  }
}
