package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.css.values.Quantity;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.Rect;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://svgwg.org/svg2-draft/coords.html#BoundingBoxes">bounding boxes</a> and
 * matrices of SVG elements.
 */
public final class SvgGeometry {
  private static final Set<String> GROUPS = Set.of("g", "a", "svg", "switch");
  private static final Set<String> SHAPES =
      Set.of(
          "rect",
          "circle",
          "ellipse",
          "line",
          "polyline",
          "polygon",
          "path",
          "image",
          "foreignObject");

  /**
   * Each {@code <use>} can repeat others, so one box follows only so many elements through them.
   */
  private static final int MAX_REUSED = 10_000;

  /**
   * An element whose contents are yet to be measured, and the way from them to the result's
   * coordinates.
   */
  private record Part(Element element, Matrix matrix, boolean reused) {}

  private final Deque<Part> pending = new ArrayDeque<>();
  private final Function<Element, @Nullable Rect> fillBox;
  private int reused;

  private SvgGeometry(Function<Element, @Nullable Rect> fillBox) {
    this.fillBox = fillBox;
  }

  public static DOMRect getBBox(Element element) {
    return toDom(Objects.requireNonNullElse(boundsOf(element), Rect.EMPTY));
  }

  /** SVG's numbers have single precision. */
  static DOMRect toDom(Rect rect) {
    return new DOMRect(
        (float) rect.x(), (float) rect.y(), (float) rect.width(), (float) rect.height());
  }

  /** To the coordinates of the nearest viewport. */
  public static DOMMatrix getCTM(Element element) {
    Matrix matrix = Viewports.toParent(element);
    for (Element up = Viewports.parent(element);
        up != null;
        up = Viewports.isViewport(up) ? null : Viewports.parent(up)) {
      matrix = Viewports.toParent(up).times(matrix);
    }
    return DOMMatrix.of(matrix);
  }

  /**
   * To the coordinates of the window. A CSS transform around the drawing counts with its shift and
   * its scale.
   */
  public static DOMMatrix getScreenCTM(Element element) {
    Element drawing = outermost(element);
    Rect onScreen = Layouts.engine().map(engine -> engine.clientRect(drawing)).orElse(null);
    if (onScreen == null) {
      return DOMMatrix.of(toDrawing(element));
    }
    Rect box = Viewports.box(drawing);
    ComputedStyle style = Objects.requireNonNull(Viewports.styleOf(drawing));
    double scaleX = scale(onScreen.width(), box.right(), style, "right");
    double scaleY = scale(onScreen.height(), box.bottom(), style, "bottom");
    return DOMMatrix.of(
        Matrix.plane(
                scaleX,
                0,
                0,
                scaleY,
                onScreen.x() + scaleX * box.x(),
                onScreen.y() + scaleY * box.y())
            .times(toDrawing(element)));
  }

  private static double scale(double shown, double contentEnd, ComputedStyle style, String side) {
    double size =
        contentEnd
            + Quantity.pixels(style.value("padding-" + side), 0)
            + Quantity.pixels(style.value("border-" + side + "-width"), 0);
    return size > 0 ? shown / size : 1;
  }

  /**
   * The element's rectangle, from the corner of its outermost {@code <svg>}'s content box; null if
   * it is not drawn.
   */
  public static @Nullable Rect boxInViewport(Element element) {
    for (Element up = Viewports.parent(element); up != null; up = Viewports.parent(up)) {
      if (!GROUPS.contains(up.getLocalName()) && !SvgText.holdsText(up)) {
        return null;
      }
    }
    Rect bounds = isDrawn(element) || SvgText.holdsText(element) ? boundsOf(element) : null;
    if (bounds == null && isDrawn(element) && Viewports.styleOf(element) != null) {
      // What is empty, such as a layer that is yet to be filled, still has a place.
      bounds = Rect.EMPTY;
    }
    return bounds == null ? null : transformed(bounds, toDrawing(element));
  }

  private static Element outermost(Element element) {
    Element top = element;
    for (Element up = element; up != null; up = Viewports.parent(up)) {
      top = up;
    }
    return top;
  }

  private static Matrix toDrawing(Element element) {
    Matrix matrix = Matrix.IDENTITY;
    for (Element up = element; up != null; up = Viewports.parent(up)) {
      matrix = Viewports.toParent(up).times(matrix);
    }
    return matrix;
  }

  /** The bounds of what the element draws, in its own coordinates, or null if it draws nothing. */
  private static @Nullable Rect boundsOf(Element element) {
    return boundsOf(element, SvgGeometry::fillBox);
  }

  /** The bounds that a transform refers to. */
  static @Nullable Rect fillBox(Element element) {
    // Shortcut: groups inside are not measured for their own transforms, which would take
    // exponential time.
    return boundsOf(element, Shapes::bounds);
  }

  private static @Nullable Rect boundsOf(
      Element element, Function<Element, @Nullable Rect> fillBox) {
    if (Viewports.styleOf(element) == null) {
      return null;
    }
    SvgGeometry walk = new SvgGeometry(fillBox);
    Rect all = walk.measure(new Part(element, Matrix.IDENTITY, false));
    while (!walk.pending.isEmpty()) {
      Part part = walk.pending.pop();
      Rect own = walk.measure(part);
      // A line counts though it has no area. A rectangle or circle of no size does not.
      if (own != null
          && (own.hasArea()
              || Set.of("line", "path", "polyline", "polygon")
                  .contains(part.element.getLocalName()))) {
        all =
            all == null ? transformed(own, part.matrix) : all.union(transformed(own, part.matrix));
      }
    }
    return all;
  }

  /** Gives the bounds of a shape or a text, and queues the contents of anything else. */
  private @Nullable Rect measure(Part part) {
    Element element = part.element;
    if (SHAPES.contains(element.getLocalName())) {
      return Shapes.bounds(element);
    }
    if (SvgText.holdsText(element)) {
      return SvgText.bounds(element);
    }
    if (element.getLocalName().equals("use")) {
      follow(
          element,
          part.matrix.times(
              Matrix.translation(
                  Viewports.length(element, "x"), Viewports.length(element, "y"), 0)));
      return null;
    }
    for (Element child = element.getFirstElementChild();
        child != null;
        child = child.getNextElementSibling()) {
      if (queue(child, part.matrix, part.reused) && element.getLocalName().equals("switch")) {
        break;
      }
    }
    return null;
  }

  private void follow(Element use, Matrix matrix) {
    String href = ScriptedSvg.getHref(use).getBaseVal();
    Element target = href.startsWith("#") ? Traversal.elementById(use, href.substring(1)) : null;
    if (target == null || target.contains(use)) {
      return;
    }
    if (!target.getLocalName().equals("symbol")) {
      queue(target, matrix, true);
      return;
    }
    Rect size = new Rect(0, 0, sizeOfSymbol(use, "width"), sizeOfSymbol(use, "height"));
    pending.push(new Part(target, matrix.times(Viewports.fit(target, size)), true));
  }

  private static double sizeOfSymbol(Element use, String attribute) {
    return Viewports.length(
        use,
        attribute,
        new Value(Objects.requireNonNullElse(Tree.attribute(use, attribute), "100%")));
  }

  private boolean queue(Element element, Matrix ofParent, boolean isReused) {
    boolean counts =
        isDrawn(element)
            && Viewports.styleOf(element) != null
            && (!isReused || ++reused <= MAX_REUSED);
    if (counts) {
      pending.push(
          new Part(element, ofParent.times(Viewports.toParent(element, fillBox)), isReused));
    }
    return counts;
  }

  private static boolean isDrawn(Element element) {
    String name = element.getLocalName();
    return Viewports.isSvg(element)
        && (GROUPS.contains(name)
            || SHAPES.contains(name)
            || name.equals("text")
            || name.equals("use"));
  }

  private static Rect transformed(Rect rect, Matrix matrix) {
    Rect bounds = null;
    for (int corner = 0; corner < 4; corner++) {
      double[] point =
          matrix.apply(
              corner % 2 == 0 ? rect.x() : rect.right(),
              corner < 2 ? rect.y() : rect.bottom(),
              0,
              1);
      Rect dot = new Rect(point[0], point[1], 0, 0);
      bounds = bounds == null ? dot : bounds.union(dot);
    }
    return Objects.requireNonNull(bounds);
  }
}
