package dev.pollard.webapi.canvas;

import dev.pollard.dom.Element;
import dev.pollard.webapi.paint.Argb;
import dev.pollard.webapi.paint.Brush;
import dev.pollard.webapi.paint.Clip;
import dev.pollard.webapi.paint.Compositing;
import dev.pollard.webapi.paint.Drawing;
import dev.pollard.webapi.paint.Gradient;
import dev.pollard.webapi.paint.Pen;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A 2D context: fills, strokes and clips rectangles and paths. */
public abstract class CanvasDrawing extends CanvasState {
  /** How far beside an outline a point still counts as on it. */
  private static final double TOLERANCE = 1e-6;

  CanvasDrawing(Surface surface, @Nullable Element element) {
    super(surface, element);
  }

  public CanvasRenderingContext2DSettings getContextAttributes() {
    return surface.settings;
  }

  /** A bitmap in the heap cannot be lost, as one on a graphics card can. */
  public boolean isContextLost() {
    return false;
  }

  public void reset() {
    surface.bitmap().clear();
    resetState();
    beginPath();
  }

  void resize(long width, long height) {
    surface.resize(width, height);
    reset();
  }

  public CanvasGradient createLinearGradient(double x0, double y0, double x1, double y1) {
    return new CanvasGradient(Gradient.linear(x0, y0, x1, y1));
  }

  public CanvasGradient createRadialGradient(
      double x0, double y0, double r0, double x1, double y1, double r1) {
    requireRadius("createRadialGradient", Math.min(r0, r1));
    return new CanvasGradient(
        Gradient.radial(new Gradient.Circle(x0, y0, r0), new Gradient.Circle(x1, y1, r1)));
  }

  public CanvasGradient createConicGradient(double startAngle, double x, double y) {
    return new CanvasGradient(Gradient.conic(startAngle, x, y));
  }

  // Rectangles

  public void clearRect(double x, double y, double width, double height) {
    if (areFinite(x, y, width, height)) {
      Shape area = state.transform.createTransformedShape(box(x, y, width, height));
      if (coversAll(area)) {
        surface.bitmap().clear();
        return;
      }
      Brush eraser = new Brush.Solid(Argb.BLACK);
      surface
          .bitmap()
          .draw(
              new Drawing(
                  () -> area,
                  eraser,
                  state.transform,
                  255,
                  Compositing.DESTINATION_OUT,
                  null,
                  state.clip),
              0);
    }
  }

  public void fillRect(double x, double y, double width, double height) {
    if (areFinite(x, y, width, height)) {
      Shape area = state.transform.createTransformedShape(box(x, y, width, height));
      if (state.fill instanceof CanvasColor color
          && color.argb() >>> 24 == 255
          && state.alpha == 1
          && state.compositing == Compositing.SOURCE_OVER
          && coversAll(area)) {
        // An animation's earlier frames need never be painted.
        surface.bitmap().clear();
      }
      draw(() -> area, state.fill.toBrush(state.smoothing), 0);
    }
  }

  public void strokeRect(double x, double y, double width, double height) {
    Path2D outline = new Path2D();
    outline.rect(x, y, width, height);
    stroke(outline);
  }

  /** The rectangle between a corner and the opposite one, which may be above or to the left. */
  static Rectangle2D box(double x, double y, double width, double height) {
    return new Rectangle2D.Double(
        Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height));
  }

  private boolean coversAll(Shape rectangle) {
    return state.clip == null
        && state.transform.getShearX() == 0
        && state.transform.getShearY() == 0
        && surface.bitmap().isWithin(rectangle.getBounds2D());
  }

  // Paths

  public void beginPath() {
    shape.reset();
    weight = 0;
  }

  public void fill(String rule) {
    fill(this, areaOf(this, rule));
  }

  public void fill(Path2D path, String rule) {
    fill(path, areaOf(path, rule));
  }

  private void fill(CanvasPath path, Shape area) {
    draw(() -> area, state.fill.toBrush(state.smoothing), path.weight);
  }

  public void stroke() {
    draw(strokeOf(this), state.stroke.toBrush(state.smoothing), weight);
  }

  public void stroke(Path2D path) {
    draw(strokeOf(path), state.stroke.toBrush(state.smoothing), path.weight);
  }

  public void clip(String rule) {
    state.clip = new Clip(state.clip, areaOf(this, rule));
  }

  public void clip(Path2D path, String rule) {
    state.clip = new Clip(state.clip, areaOf(path, rule));
  }

  public boolean isPointInPath(double x, double y, String rule) {
    return touches(areaOf(this, rule), x, y);
  }

  public boolean isPointInPath(Path2D path, double x, double y, String rule) {
    return touches(areaOf(path, rule), x, y);
  }

  public boolean isPointInStroke(double x, double y) {
    return touches(strokeOf(this).get(), x, y);
  }

  public boolean isPointInStroke(Path2D path, double x, double y) {
    return touches(strokeOf(path).get(), x, y);
  }

  private boolean touches(Shape area, double x, double y) {
    return areFinite(x, y)
        && state.transform.getDeterminant() != 0
        && area.intersects(x - TOLERANCE, y - TOLERANCE, 2 * TOLERANCE, 2 * TOLERANCE);
  }

  /** A copy of the path, on the bitmap. The context's own path is there already. */
  private Shape areaOf(CanvasPath path, String rule) {
    path.shape.setWindingRule(
        rule.equals("evenodd") ? PathIterator.WIND_EVEN_ODD : PathIterator.WIND_NON_ZERO);
    return path.shape.createTransformedShape(path == this ? null : state.transform);
  }

  /** Traces the path as it is now, when asked. The pen is round before it is transformed. */
  private Supplier<Shape> strokeOf(CanvasPath path) {
    AffineTransform transform = state.transform;
    Shape centerLine =
        path.shape.createTransformedShape(path == this ? Transforms.inverse(transform) : null);
    Pen pen = state.pen();
    return () -> transform.createTransformedShape(pen.trace(centerLine));
  }

  /** Draws an outline on the bitmap, with the context's transparency, shadow and clip. */
  void draw(Supplier<Shape> outline, Brush brush, long outlineWeight) {
    AffineTransform inverse = Transforms.inverse(state.transform);
    if (inverse != null) {
      int alpha = (int) Math.round(state.alpha * 255);
      surface
          .bitmap()
          .draw(
              new Drawing(
                  outline, brush, inverse, alpha, state.compositing, state.shadow(), state.clip),
              outlineWeight);
    }
  }
}
