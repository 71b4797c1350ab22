package dev.pollard.layout.view;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.Text;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Fragment;
import dev.pollard.layout.inline.TextWidth;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.style.Pixels;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/cssom-view/#dom-range-getclientrects">rectangles of a
 * range</a>.
 */
public final class RangeRects {
  private RangeRects() {}

  public static List<Rect> of(Range range) {
    List<Rect> rects = new ArrayList<>();
    Node start = range.getStartContainer();
    Node end = range.getEndContainer();
    Node stop = end instanceof CharacterData ? after(end) : at(end, range.getEndOffset());
    Set<Node> cutByEnd = new HashSet<>();
    for (Node ancestor = end; ancestor != null; ancestor = ancestor.getParentNode()) {
      cutByEnd.add(ancestor);
    }
    Set<Node> whole = new HashSet<>();
    Node node = start instanceof CharacterData ? start : at(start, range.getStartOffset());
    for (;
        node != null && node != stop;
        node = node.hasChildNodes() ? node.getFirstChild() : after(node)) {
      if (node instanceof Text text) {
        addText(
            text,
            node == start ? range.getStartOffset() : 0,
            node == end ? range.getEndOffset() : Integer.MAX_VALUE,
            rects);
      } else if (node instanceof Element element && !cutByEnd.contains(node)) {
        whole.add(element);
        if (!whole.contains(element.getParentNode())) {
          rects.addAll(Geometry.clientRects(element));
        }
      }
    }
    return rects;
  }

  /** The first node after a boundary point in a parent. */
  private static @Nullable Node at(Node parent, int offset) {
    Node child = parent.getChildNodes().item(offset);
    return child != null ? child : after(parent);
  }

  /** The first node after a subtree. */
  private static @Nullable Node after(Node node) {
    Node last = node;
    while (last != null && last.getNextSibling() == null) {
      last = last.getParentNode();
    }
    return last == null ? null : last.getNextSibling();
  }

  private static void addText(Text text, int from, int to, List<Rect> rects) {
    Box box = Geometry.boxOf(text);
    if (box == null) {
      return;
    }
    Place place = Place.of(box);
    for (Fragment fragment : box.fragments) {
      int first = Math.max(from, fragment.from());
      int last = Math.min(to, fragment.to());
      if (first < last || (from == to && first == last)) {
        rects.add(place.toViewport(part(box, fragment, first, last)));
      }
    }
  }

  private static Rect part(Box box, Fragment fragment, int from, int to) {
    Rect rect = fragment.rect();
    double letters = TextWidth.between(box, fragment.from(), fragment.to());
    double hyphen = Pixels.clamp(rect.width() - letters, 0, TextWidth.hyphenAt(box, fragment.to()));
    double whole = letters + hyphen;
    // Justification and tabs make a fragment wider than its characters, which then share the
    // difference.
    double scale = whole > 0 ? rect.width() / whole : 0;
    double before = Pixels.snap(TextWidth.between(box, fragment.from(), from) * scale);
    double through =
        from == to
            ? before
            : to == fragment.to()
                ? rect.width()
                : Pixels.snapUp(TextWidth.between(box, fragment.from(), to) * scale);
    boolean backward =
        Bidi.requiresBidi(
            box.text.substring(fragment.from(), fragment.to()).toCharArray(),
            0,
            fragment.to() - fragment.from());
    return new Rect(
        backward ? rect.right() - through : rect.x() + before,
        rect.y(),
        through - before,
        rect.height());
  }
}
