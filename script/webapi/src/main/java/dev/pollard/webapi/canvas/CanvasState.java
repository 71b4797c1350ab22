package dev.pollard.webapi.canvas;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.webapi.paint.Compositing;
import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The transform and the styles of a 2D context, and the stack that saves them. A value that is out
 * of range is ignored.
 */
public abstract class CanvasState extends CanvasPath {
  final Surface surface;

  /** The element whose styles relative colours and fonts refer to. */
  final @Nullable Element element;

  DrawingState state = new DrawingState();
  private final Deque<DrawingState> saved = new ArrayDeque<>();

  CanvasState(Surface surface, @Nullable Element element) {
    this.surface = surface;
    this.element = element;
  }

  public void save() {
    saved.push(state.copy());
  }

  public void restore() {
    if (!saved.isEmpty()) {
      state = saved.pop();
    }
  }

  void resetState() {
    saved.clear();
    state = new DrawingState();
  }

  // Transforms

  @Override
  AffineTransform placement() {
    return state.transform;
  }

  public void scale(double x, double y) {
    transform(x, 0, 0, y, 0, 0);
  }

  public void rotate(double angle) {
    transform(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  public void translate(double x, double y) {
    transform(1, 0, 0, 1, x, y);
  }

  public void transform(double a, double b, double c, double d, double e, double f) {
    if (areFinite(a, b, c, d, e, f)) {
      AffineTransform product = new AffineTransform(a, b, c, d, e, f);
      product.preConcatenate(state.transform);
      state.transform = product;
    }
  }

  public DOMMatrix getTransform() {
    return Transforms.toMatrix(state.transform);
  }

  public void setTransform(double a, double b, double c, double d, double e, double f) {
    if (areFinite(a, b, c, d, e, f)) {
      state.transform = new AffineTransform(a, b, c, d, e, f);
    }
  }

  public void setTransform(Object matrix) {
    state.transform = Objects.requireNonNullElse(Transforms.of(matrix), state.transform);
  }

  public void resetTransform() {
    state.transform = new AffineTransform();
  }

  // Colours and compositing

  public Object getFillStyle() {
    return toScript(state.fill);
  }

  public void setFillStyle(Object style) {
    state.fill = Objects.requireNonNullElse(styleOf(style), state.fill);
  }

  public Object getStrokeStyle() {
    return toScript(state.stroke);
  }

  public void setStrokeStyle(Object style) {
    state.stroke = Objects.requireNonNullElse(styleOf(style), state.stroke);
  }

  private static Object toScript(Style style) {
    return style instanceof CanvasColor color ? color.text() : style;
  }

  private @Nullable Style styleOf(Object value) {
    if (value instanceof CanvasPattern pattern) {
      surface.admit(pattern.picture);
    }
    return value instanceof String text ? CanvasColor.parse(text, element) : (Style) value;
  }

  public double getGlobalAlpha() {
    return state.alpha;
  }

  public void setGlobalAlpha(double alpha) {
    if (alpha >= 0 && alpha <= 1) {
      state.alpha = alpha;
    }
  }

  public String getGlobalCompositeOperation() {
    return state.compositing.keyword();
  }

  public void setGlobalCompositeOperation(String keyword) {
    state.compositing = Objects.requireNonNullElse(Compositing.named(keyword), state.compositing);
  }

  public boolean getImageSmoothingEnabled() {
    return state.smoothing;
  }

  public void setImageSmoothingEnabled(boolean enabled) {
    state.smoothing = enabled;
  }

  public String getImageSmoothingQuality() {
    return state.smoothingQuality;
  }

  /** It is only a preference, and every quality is painted alike. */
  public void setImageSmoothingQuality(String quality) {
    state.smoothingQuality = quality;
  }

  // Shadows

  public String getShadowColor() {
    return state.shadowColor.text();
  }

  public void setShadowColor(String color) {
    state.shadowColor =
        Objects.requireNonNullElse(CanvasColor.parse(color, element), state.shadowColor);
  }

  public double getShadowOffsetX() {
    return state.shadowOffsetX;
  }

  public void setShadowOffsetX(double offset) {
    if (areFinite(offset)) {
      state.shadowOffsetX = offset;
    }
  }

  public double getShadowOffsetY() {
    return state.shadowOffsetY;
  }

  public void setShadowOffsetY(double offset) {
    if (areFinite(offset)) {
      state.shadowOffsetY = offset;
    }
  }

  public double getShadowBlur() {
    return state.shadowBlur;
  }

  public void setShadowBlur(double blur) {
    if (areFinite(blur) && blur >= 0) {
      state.shadowBlur = blur;
    }
  }

  // Lines

  public double getLineWidth() {
    return state.lineWidth;
  }

  public void setLineWidth(double width) {
    if (areFinite(width) && width > 0) {
      state.lineWidth = width;
    }
  }

  public String getLineCap() {
    return state.lineCap;
  }

  public void setLineCap(String cap) {
    state.lineCap = cap;
  }

  public String getLineJoin() {
    return state.lineJoin;
  }

  public void setLineJoin(String join) {
    state.lineJoin = join;
  }

  public double getMiterLimit() {
    return state.miterLimit;
  }

  public void setMiterLimit(double limit) {
    if (areFinite(limit) && limit > 0) {
      state.miterLimit = limit;
    }
  }

  public List<Double> getLineDash() {
    return state.dashes;
  }

  public void setLineDash(List<Double> lengths) {
    if (lengths.stream().allMatch(length -> areFinite(length) && length >= 0)) {
      state.dashes =
          lengths.size() % 2 == 0
              ? List.copyOf(lengths)
              : Stream.concat(lengths.stream(), lengths.stream()).toList();
    }
  }

  public double getLineDashOffset() {
    return state.dashOffset;
  }

  public void setLineDashOffset(double offset) {
    if (areFinite(offset)) {
      state.dashOffset = offset;
    }
  }
}
