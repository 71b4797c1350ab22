package dev.pollard.layout.position;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.html.internal.geometry.DOMMatrixReadOnly;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.svg.SvgGeometry;
import dev.pollard.layout.box.Box;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A transform in the plane, with the entries of CSS's {@code matrix()}. */
public record Affine(double a, double b, double c, double d, double e, double f) {
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  /**
   * The transform of a box whose corner is at a point. One in space is flattened, without
   * perspective.
   */
  static Affine of(Box box, double x, double y) {
    if (box.isForeignObject()) {
      return ofForeignObject((Element) Objects.requireNonNull(box.node), x, y);
    } else if (!box.style.transformed || box.kind.isFragmented()) {
      return IDENTITY;
    }
    Matrix m = Transforms.of(box.style.computed, box.width, box.height);
    List<Value> origin = box.style.computed.get(PropertyTable.longhand("transform-origin")).parts();
    double originX = x + origin.get(0).resolve(box.width);
    double originY = y + origin.get(1).resolve(box.height);
    return new Affine(
            m.get(0), m.get(1), m.get(4), m.get(5), m.get(12) + originX, m.get(13) + originY)
        .times(new Affine(1, 0, 0, 1, -originX, -originY));
  }

  private static Affine ofForeignObject(Element element, double x, double y) {
    DOMMatrix m = SvgGeometry.getCTM(element);
    DOMRect place = SvgGeometry.getBBox(element);
    double[] n =
        Stream.of("a", "b", "c", "d", "e", "f")
            .mapToDouble(name -> DOMMatrixReadOnly.get(m, name))
            .toArray();
    return new Affine(n[0], n[1], n[2], n[3], n[4] + x, n[5] + y)
        .times(new Affine(1, 0, 0, 1, place.getX() - x, place.getY() - y));
  }

  /** The transform that applies the other one and then this one. */
  Affine times(Affine other) {
    if (other == IDENTITY) {
      return this;
    }
    return new Affine(
        a * other.a + c * other.b,
        b * other.a + d * other.b,
        a * other.c + c * other.d,
        b * other.c + d * other.d,
        a * other.e + c * other.f + e,
        b * other.e + d * other.f + f);
  }

  /** The inverse, whose entries are not finite if there is none. */
  public Affine inverse() {
    double det = a * d - b * c;
    return this == IDENTITY
        ? this
        : new Affine(
            d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
  }

  /** The smallest rectangle around the image of another. */
  public Rect map(Rect rect) {
    if (this == IDENTITY) {
      return rect;
    }
    double width = rect.width();
    double height = rect.height();
    return new Rect(
        a * rect.x() + c * rect.y() + e + Math.min(0, a * width) + Math.min(0, c * height),
        b * rect.x() + d * rect.y() + f + Math.min(0, b * width) + Math.min(0, d * height),
        Math.abs(a * width) + Math.abs(c * height),
        Math.abs(b * width) + Math.abs(d * height));
  }
}
