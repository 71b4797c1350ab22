package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.HTMLDetailsElement;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * <a href="https://html.spec.whatwg.org/#ancestor-revealing-algorithm">Uncovers</a> the element
 * that a link leads to.
 */
public final class Revealing {
  private Revealing() {}

  /** Opens the {@code <details>} around the target, and shows what is hidden until found. */
  public static void reveal(Element target) {
    List<Node> path = Stream.<Node>iterate(target, Objects::nonNull, FlatTree::parent).toList();
    for (int i = 0; i < path.size() && target.isConnected(); i++) {
      if (path.get(i) instanceof HTMLElement element && isHiddenUntilFound(element)) {
        Events.fire(element, "beforematch", Events.BUBBLES);
        if (!element.isConnected() || !isHiddenUntilFound(element)) {
          return;
        }
        element.setHidden(false);
      }
      if (i > 0
          && path.get(i) instanceof HTMLDetailsElement details
          && !details.getOpen()
          && path.get(i - 1) != Tree.firstChild(details, "summary")) {
        details.setOpen(true);
      }
    }
  }

  static boolean isHiddenUntilFound(HTMLElement element) {
    return Ascii.equalsIgnoreCase(Reflect.getString(element, "hidden"), "until-found");
  }
}
