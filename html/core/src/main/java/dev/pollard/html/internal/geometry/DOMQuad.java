package dev.pollard.html.internal.geometry;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.fxtf.org/geometry/#DOMQuad">Four corners</a>, as of a rectangle that has
 * been transformed.
 */
public final class DOMQuad extends PlatformObject {
  private final List<DOMPoint> corners;

  public DOMQuad(DOMPointInit p1, DOMPointInit p2, DOMPointInit p3, DOMPointInit p4) {
    this(Stream.of(p1, p2, p3, p4).map(DOMPoint::fromPoint).toList());
  }

  public DOMQuad(List<DOMPoint> corners) {
    this.corners = corners;
  }

  public static DOMQuad fromRect(DOMRectInit rect) {
    double right = rect.getX() + rect.getWidth();
    double bottom = rect.getY() + rect.getHeight();
    return new DOMQuad(
        List.of(
            new DOMPoint(rect.getX(), rect.getY(), 0, 1),
            new DOMPoint(right, rect.getY(), 0, 1),
            new DOMPoint(right, bottom, 0, 1),
            new DOMPoint(rect.getX(), bottom, 0, 1)));
  }

  public static DOMQuad fromQuad(DOMQuadInit quad) {
    return new DOMQuad(
        orOrigin(quad.getP1()),
        orOrigin(quad.getP2()),
        orOrigin(quad.getP3()),
        orOrigin(quad.getP4()));
  }

  private static DOMPointInit orOrigin(@Nullable DOMPointInit point) {
    return point == null ? DOMPointInit.DEFAULT : point;
  }

  /** The corner that is named {@code p1} to {@code p4}. */
  public static DOMPoint get(DOMQuad quad, String name) {
    return quad.corners.get(name.charAt(1) - '1');
  }

  public List<DOMPoint> corners() {
    return corners;
  }

  public DOMRect getBounds() {
    double left = extreme(0, Math::min);
    double top = extreme(1, Math::min);
    return new DOMRect(left, top, extreme(0, Math::max) - left, extreme(1, Math::max) - top);
  }

  private double extreme(int axis, DoubleBinaryOperator choose) {
    return corners.stream()
        .mapToDouble(corner -> corner.coordinates[axis])
        .reduce(choose)
        .orElseThrow();
  }
}
