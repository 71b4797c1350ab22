package dev.pollard.layout.position;

import dev.pollard.html.forms.HTMLTextAreaElement;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.block.BlockContext;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Fragment;
import dev.pollard.layout.box.Overflow;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.Position;
import dev.pollard.layout.style.Sides;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds <a href="https://drafts.csswg.org/css-overflow/#scrollable">how far the content of a box
 * reaches</a>.
 */
public final class ScrollableOverflow {
  private final Box box;
  private @Nullable Rect reach;
  private List<Box> escapees = List.of();
  private boolean ownsEscapees;

  private ScrollableOverflow(Box box) {
    this.box = box;
  }

  /** The overflow of a settled box. Descendants that have not changed are not visited. */
  public static Overflow of(Box root) {
    Deque<Box> pending = new ArrayDeque<>();
    Deque<Box> unknown = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Box box = pending.pop();
      Settling.open(box);
      if (box.overflow == null) {
        unknown.push(box);
        box.children.forEach(pending::push);
      }
    }
    unknown.forEach(box -> box.overflow = new ScrollableOverflow(box).gather());
    return Objects.requireNonNull(root.overflow);
  }

  /**
   * The area that scrolling can show, from the corner of the box. Nothing before the start can be
   * reached.
   */
  public static Rect areaOf(Box box) {
    Rect port = box.paddingBox();
    Rect content = box.is("textarea") ? textOf(box) : of(box).reach();
    Rect all = content == null ? port : port.union(content);
    boolean flex = box.kind == BoxKind.FLEX && box.isScrollContainer();
    ContainerStyle style = flex ? box.style.container() : null;
    boolean fromRight =
        box.style.rtl != (style != null && (style.column ? style.wrapReverse : style.reverse));
    boolean fromBottom = style != null && (style.column ? style.reverse : style.wrapReverse);
    return Rect.between(
        fromRight ? all.x() : port.x(),
        fromBottom ? all.y() : port.y(),
        fromRight ? port.right() : all.right(),
        fromBottom ? port.bottom() : all.bottom());
  }

  /**
   * The value of a text area changes without notice, so it is laid out whenever it is asked about.
   */
  private static Rect textOf(Box textarea) {
    BoxStyle style = textarea.style.anonymous();
    Box block = new Box(textarea.scene, BoxKind.BLOCK, null, style, textarea.font);
    Box text = new Box(textarea.scene, BoxKind.TEXT, null, style, textarea.font);
    // The joiner gives a line to the cursor after a last newline.
    text.text = ((HTMLTextAreaElement) Objects.requireNonNull(textarea.node)).getValue() + "\u2060";
    block.add(text);
    Rect content = textarea.contentBox();
    double height =
        new BlockContext(block).layOut(Constraints.ofWidth(content.width(), Sides.ZERO)).height();
    double width = text.fragments.stream().mapToDouble(line -> line.rect().right()).max().orElse(0);
    return textarea.padding.around(
        new Rect(content.x(), content.y(), style.text.wraps ? content.width() : width, height));
  }

  // The reach of an inline box is measured from the corner of its container, as its fragments are.
  private Overflow gather() {
    for (Fragment fragment : box.fragments) {
      include(fragment.rect());
    }
    for (Box child : box.children) {
      Overflow inner = Objects.requireNonNull(child.overflow);
      if (child.isAbsolute()) {
        takeAbsolute(List.of(child));
      } else if (child.kind.isFragmented()) {
        includePadded(inner.reach(), inner.reach());
      } else {
        Rect bounds = child.bounds().moved(child.x, child.y);
        includePadded(extentOf(child).moved(0, child.y - child.top()), child.margin.around(bounds));
      }
      takeAbsolute(inner.escapees());
    }
    Rect content = box.context == null ? null : box.context.contentExtent();
    include(content != null && box.isScrollContainer() ? box.padding.around(content) : content);
    return new Overflow(reach, escapees);
  }

  /** Takes in a child in the flow. A scroll container keeps its padding around the margin box. */
  private void includePadded(@Nullable Rect extent, @Nullable Rect marginBox) {
    if (extent != null && marginBox != null) {
      include(extent.moved(0, box.contentShift));
      if (box.isScrollContainer()) {
        Rect padded = box.padding.around(marginBox.moved(0, box.contentShift));
        reach = reach == null ? padded : reach.union(padded);
      }
    }
  }

  private void takeAbsolute(List<Box> descendants) {
    if (descendants.isEmpty()) {
      return;
    } else if (escapees.isEmpty()
        && box.parent != null
        && !box.isForeignObject()
        && !box.style.containsFixed
        && box.style.position == Position.STATIC) {
      // Shortcut: all of them escape, and sharing the list keeps a deep tree linear.
      escapees = descendants;
      return;
    }
    for (Box descendant : descendants) {
      if (descendant.container != box) {
        escapees = ownsEscapees ? escapees : new ArrayList<>(escapees);
        ownsEscapees = true;
        escapees.add(descendant);
      } else if (box.parent != null || descendant.style.position != Position.FIXED) {
        AbsolutePosition.place(descendant);
        include(extentOf(descendant));
      }
    }
  }

  /**
   * The child with the overflow that it lets out, transformed, from the corner of its container.
   */
  private static Rect extentOf(Box child) {
    Rect bounds = child.bounds();
    Rect inner = child.style.containsLayout ? null : of(child).reach();
    if (inner != null) {
      Rect all = bounds.union(inner);
      Rect across = child.clips(Axis.X) ? bounds : all;
      Rect down = child.clips(Axis.Y) ? bounds : all;
      bounds = new Rect(across.x(), down.y(), across.width(), down.height());
    }
    return Affine.of(child, 0, 0).map(bounds).moved(child.x, child.top());
  }

  private void include(@Nullable Rect rect) {
    if (rect != null && rect.hasArea()) {
      reach = reach == null ? rect : reach.union(rect);
    }
  }
}
