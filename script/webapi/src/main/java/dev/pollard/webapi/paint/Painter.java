package dev.pollard.webapi.paint;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;

/** Paints a drawing, by the <a href="https://html.spec.whatwg.org/#drawing-model">model</a>. */
final class Painter {
  private final Drawing drawing;
  private final Pixels target;
  private final boolean opaque;
  private final Runnable checkpoint;
  private final Region bounds;
  private final @Nullable Mask clip;
  private final double[] point = new double[2];

  Painter(Drawing drawing, Pixels target, boolean opaque, Runnable checkpoint) {
    this.drawing = drawing;
    this.target = target;
    this.opaque = opaque;
    this.checkpoint = checkpoint;
    Region whole = new Region(0, 0, target.width(), target.height());
    this.clip = drawing.clip() == null ? null : drawing.clip().mask(whole, checkpoint);
    this.bounds = clip == null ? whole : clip.region;
  }

  void paint() {
    Shape shape = drawing.outline().get();
    Shadow shadow = drawing.shadow();
    if (shadow != null) {
      composite(shadowOf(shape, shadow), new Brush.Solid(shadow.color()));
    }
    composite(Rasterizer.fill(shape, bounds, checkpoint), drawing.brush());
  }

  private Mask shadowOf(Shape shape, Shadow shadow) {
    Shape moved =
        AffineTransform.getTranslateInstance(shadow.offsetX(), shadow.offsetY())
            .createTransformedShape(shape);
    Mask silhouette = Rasterizer.fill(moved, bounds.grownBy(shadow.reach()), checkpoint);
    Region region = silhouette.region;
    for (int y = region.y(); y < region.bottom(); y++) {
      checkpoint.run();
      for (int x = region.x(); x < region.right(); x++) {
        int color = colorAt(drawing.brush(), x - shadow.offsetX(), y - shadow.offsetY());
        silhouette.set(x, y, Argb.scale(color, silhouette.at(x, y)) >>> 24);
      }
    }
    return shadow.blur(silhouette, checkpoint);
  }

  private void composite(Mask mask, Brush brush) {
    Compositing compositing = drawing.compositing();
    boolean reachesOutside = compositing.reachesOutside();
    Region changed = reachesOutside ? bounds : bounds.intersection(mask.region);
    int[] argb = target.argb();
    for (int y = changed.y(); y < changed.bottom(); y++) {
      checkpoint.run();
      for (int x = changed.x(); x < changed.right(); x++) {
        int coverage = mask.at(x, y);
        if (coverage != 0 || reachesOutside) {
          int index = y * target.width() + x;
          int source = Argb.scale(colorAt(brush, x, y), (coverage * drawing.alpha() + 127) / 255);
          int result = compositing.apply(source, argb[index]);
          if (clip != null) {
            result = Argb.mix(argb[index], result, clip.at(x, y) / 255.0);
          }
          argb[index] = opaque ? result | Argb.BLACK : result;
        }
      }
    }
  }

  /** The brush's colour at the centre of a pixel. */
  private int colorAt(Brush brush, double x, double y) {
    if (brush instanceof Brush.Solid solid) {
      return solid.color();
    }
    point[0] = x + 0.5;
    point[1] = y + 0.5;
    drawing.toBrush().transform(point, 0, point, 0, 1);
    return brush.colorAt(point[0], point[1]);
  }
}
