package dev.pollard.webapi.canvas;

import dev.pollard.html.internal.svg.PathOutlines;
import dev.pollard.webidl.RangeError;
import java.awt.geom.AffineTransform;

/** A <a href="https://html.spec.whatwg.org/#path2d">path</a> that can be drawn many times. */
public final class Path2D extends CanvasPath {
  private static final AffineTransform IDENTITY = new AffineTransform();
  private static final long MAX_WEIGHT = 16 << 20;

  public Path2D() {}

  public Path2D(Path2D other) {
    add(other, IDENTITY);
  }

  /** Follows SVG path data up to its first fault. */
  public Path2D(String data) {
    for (double[] subpath : PathOutlines.of(data)) {
      moveTo(subpath[0], subpath[1]);
      for (int i = 2; i < subpath.length; i += 2) {
        lineTo(subpath[i], subpath[i + 1]);
      }
      int last = subpath.length - 2;
      if (last > 0 && subpath[last] == subpath[0] && subpath[last + 1] == subpath[1]) {
        closePath();
      }
    }
  }

  public void addPath(Path2D other, Object matrix) {
    AffineTransform transform = Transforms.of(matrix);
    if (transform != null) {
      add(other, transform);
    }
  }

  private void add(Path2D other, AffineTransform transform) {
    // A path that is added to itself doubles, so a short loop could fill the heap in one call.
    if (weight + other.weight > MAX_WEIGHT) {
      throw new RangeError("addPath: the path would have more than about a million points");
    }
    shape.append(transform.createTransformedShape(other.shape), false);
    weight += other.weight;
  }

  @Override
  AffineTransform placement() {
    return IDENTITY;
  }
}
