package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.LooseValues;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.reflect.Reflect;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * SVG's <a href="https://svgwg.org/svg2-draft/coords.html">coordinate systems</a>: viewports,
 * lengths in them, and transforms.
 */
final class Viewports {
  private static final Set<String> HORIZONTAL = Set.of("x", "x1", "x2", "cx", "dx", "rx", "width");
  private static final Set<String> VERTICAL = Set.of("y", "y1", "y2", "cy", "dy", "ry", "height");

  /** The size of a drawing that nothing gives one. */
  private static final Rect DEFAULT_SIZE = new Rect(0, 0, 300, 150);

  private Viewports() {}

  static boolean isSvg(@Nullable Node node) {
    return node instanceof Element element && Namespaces.SVG.equals(element.getNamespaceURI());
  }

  static boolean isViewport(Element element) {
    return element.getLocalName().equals("svg");
  }

  /** The parent within the same drawing, or null for its outermost {@code <svg>}. */
  static @Nullable Element parent(Element element) {
    Element parent = element.getParentElement();
    return parent != null && isSvg(parent) && !parent.getLocalName().equals("foreignObject")
        ? parent
        : null;
  }

  /** The element's style, or null unless it is rendered. */
  static @Nullable ComputedStyle styleOf(Element element) {
    ElementStyle style = DocumentStyles.of(Tree.document(element)).styleOf(element);
    return style != null && style.isRendered() ? style.style() : null;
  }

  static String lengthText(Element element, String attribute) {
    boolean fills =
        isViewport(element) && (attribute.equals("width") || attribute.equals("height"));
    return Objects.requireNonNullElse(Tree.attribute(element, attribute), fills ? "100%" : "0");
  }

  /** A length attribute in user units. An invalid one is zero. */
  static double length(Element element, String attribute) {
    return length(element, attribute, new Value(lengthText(element, attribute)));
  }

  static double length(Element element, String attribute, Value value) {
    if (value.isNumber() || value.unit().equals("%")) {
      return value.isNumber()
          ? value.number()
          : value.number() / 100 * extent(sizeAround(element), attribute);
    }
    double pixels = value.resolve(Double.NaN);
    if (Double.isNaN(pixels)) {
      ComputedStyle style = styleOf(element);
      pixels =
          LooseValues.pixels(
              value.text(),
              style == null ? Device.FONT_SIZE : style.fontSize(),
              Display.deviceOf(Tree.document(element)));
    }
    return Double.isNaN(pixels) ? 0 : pixels;
  }

  private static double extent(Rect size, String attribute) {
    return HORIZONTAL.contains(attribute)
        ? size.width()
        : VERTICAL.contains(attribute)
            ? size.height()
            : Math.hypot(size.width(), size.height()) / Math.sqrt(2);
  }

  /** What the element's percentages are of. For an outermost {@code <svg>}, that is its own box. */
  private static Rect sizeAround(Element element) {
    Element top = element;
    double widthShare = 1;
    double heightShare = 1;
    double width = Double.NaN;
    double height = Double.NaN;
    for (Element up = parent(element);
        up != null && Double.isNaN(width + height);
        up = parent(up)) {
      top = up;
      Rect viewBox = isViewport(up) ? viewBox(up) : null;
      if (viewBox != null) {
        return sizeOr(width, height, viewBox, widthShare, heightShare);
      }
      if (isViewport(up) && parent(up) != null) {
        Value across = new Value(lengthText(up, "width"));
        Value down = new Value(lengthText(up, "height"));
        if (across.unit().equals("%")) {
          widthShare *= across.number() / 100;
        } else if (Double.isNaN(width)) {
          width = widthShare * length(up, "width");
        }
        if (down.unit().equals("%")) {
          heightShare *= down.number() / 100;
        } else if (Double.isNaN(height)) {
          height = heightShare * length(up, "height");
        }
      }
    }
    return sizeOr(
        width,
        height,
        Double.isNaN(width + height) ? box(top) : Rect.EMPTY,
        widthShare,
        heightShare);
  }

  /** The size, with a share of the outer one for a side that is NaN. */
  private static Rect sizeOr(
      double width, double height, Rect outer, double widthShare, double heightShare) {
    return new Rect(
        0,
        0,
        Double.isNaN(width) ? outer.width() * widthShare : width,
        Double.isNaN(height) ? outer.height() * heightShare : height);
  }

  /** The content box of an outermost {@code <svg>}, from the corner of its border box. */
  static Rect box(Element svg) {
    return Layouts.engine()
        .map(engine -> engine.contentBox(svg))
        .orElse(svg.isConnected() ? DEFAULT_SIZE : Rect.EMPTY);
  }

  private static @Nullable Rect viewBox(Element element) {
    List<Double> n = SvgSyntax.numbers(Reflect.getString(element, "viewBox"));
    return n.size() == 4 && n.get(2) > 0 && n.get(3) > 0
        ? new Rect(n.get(0), n.get(1), n.get(2), n.get(3))
        : null;
  }

  /** From the coordinates of what is inside the element to those of its parent. */
  static Matrix toParent(Element element) {
    return toParent(element, SvgGeometry::fillBox);
  }

  /**
   * As {@link #toParent(Element)}, with a way to find what {@code transform-box: fill-box} means.
   */
  static Matrix toParent(Element element, Function<Element, @Nullable Rect> fillBox) {
    if (!isViewport(element)) {
      return transformOf(element, fillBox);
    }
    if (parent(element) == null) {
      Rect box = viewBox(element) == null ? Rect.EMPTY : box(element);
      return fit(element, new Rect(0, 0, box.width(), box.height()));
    }
    return transformOf(element, fillBox)
        .times(
            fit(
                element,
                new Rect(
                    length(element, "x"),
                    length(element, "y"),
                    length(element, "width"),
                    length(element, "height"))));
  }

  /**
   * Maps the element's {@code viewBox} into a viewport, as its {@code preserveAspectRatio} says.
   */
  static Matrix fit(Element element, Rect viewport) {
    Rect box = viewBox(element);
    if (box == null) {
      return Matrix.translation(viewport.x(), viewport.y(), 0);
    }
    String ratio = Reflect.getString(element, "preserveAspectRatio");
    double scaleX = viewport.width() / box.width();
    double scaleY = viewport.height() / box.height();
    if (!ratio.contains("none")) {
      scaleX = ratio.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    double x = viewport.x() + alignment(ratio, "x") * (viewport.width() - box.width() * scaleX);
    double y = viewport.y() + alignment(ratio, "Y") * (viewport.height() - box.height() * scaleY);
    return Matrix.plane(scaleX, 0, 0, scaleY, x - box.x() * scaleX, y - box.y() * scaleY);
  }

  private static double alignment(String ratio, String axis) {
    return ratio.contains(axis + "Min") ? 0 : ratio.contains(axis + "Max") ? 1 : 0.5;
  }

  /** The element's own transform. One from CSS takes the place of the attribute. */
  private static Matrix transformOf(Element element, Function<Element, @Nullable Rect> fillBox) {
    Matrix attribute =
        SvgSyntax.transforms(Reflect.getString(element, "transform")).stream()
            .reduce(Matrix.IDENTITY, Matrix::times);
    ComputedStyle style = styleOf(element);
    if (style == null
        || Stream.of("transform", "translate", "rotate", "scale")
            .allMatch(name -> style.value(name).equals("none"))) {
      return attribute;
    }
    Rect own = style.value("transform-box").equals("fill-box") ? fillBox.apply(element) : null;
    Rect box = own != null ? own : sizeAround(element);
    List<Value> origin = new Value(style.value("transform-origin")).parts();
    double x = box.x() + origin.get(0).resolve(box.width());
    double y = box.y() + origin.get(1).resolve(box.height());
    Matrix css =
        Transforms.of(style, box.width(), box.height())
            .times(style.value("transform").equals("none") ? attribute : Matrix.IDENTITY);
    return Matrix.translation(x, y, 0).times(css).times(Matrix.translation(-x, -y, 0));
  }
}
