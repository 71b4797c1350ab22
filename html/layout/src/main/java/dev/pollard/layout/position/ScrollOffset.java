package dev.pollard.layout.position;

import dev.pollard.dom.Node;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.style.Pixels;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;

/**
 * How far a box is scrolled. The offset is negative where scrolling starts at the right or the
 * bottom.
 */
public record ScrollOffset(double x, double y) {
  public static final ScrollOffset ZERO = new ScrollOffset(0, 0);

  /** It is kept on the element or the document, since boxes come and go. */
  private static final SparseField<Node, ScrollOffset> OF_NODE = new SparseField<>();

  /** The offset of a settled box. If its content has shrunk, it is the greatest that is left. */
  public static ScrollOffset of(Box box) {
    ScrollOffset stored =
        box.node == null || box.pseudo != null || !box.isScrollContainer()
            ? null
            : OF_NODE.get(box.node);
    return stored == null ? ZERO : set(box, stored);
  }

  /**
   * Scrolls a settled scroll container as near as it can to an offset, and returns where that is.
   */
  public static ScrollOffset set(Box box, ScrollOffset wanted) {
    ScrollOffset offset = wanted.within(box);
    OF_NODE.set(Objects.requireNonNull(box.node), offset.equals(ZERO) ? null : offset);
    return offset;
  }

  /** The nearest offset in whole pixels that the content of a box allows. */
  public ScrollOffset within(Box box) {
    if (x == 0 && y == 0) {
      return ZERO;
    }
    Rect port = box.paddingBox();
    Rect area = ScrollableOverflow.areaOf(box);
    return new ScrollOffset(
        (double) Math.round(Pixels.clamp(x, area.x() - port.x(), area.right() - port.right())),
        (double) Math.round(Pixels.clamp(y, area.y() - port.y(), area.bottom() - port.bottom())));
  }

  /** The offset that was last set, which the content may no longer allow. */
  public static ScrollOffset lastOf(Node node) {
    return Objects.requireNonNullElse(OF_NODE.get(node), ZERO);
  }

  public static boolean isScrolled(Node node) {
    return OF_NODE.get(node) != null;
  }

  public static void reset(Node node) {
    OF_NODE.set(node, null);
  }
}
