package dev.pollard.webapi.canvas;

import dev.pollard.webapi.paint.Picture;
import dev.pollard.webapi.paint.Texture;
import dev.pollard.webapi.paint.Texture.Beyond;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#drawing-images">Draws images</a> on a context. */
public final class CanvasImages {
  private CanvasImages() {}

  public static @Nullable CanvasPattern createPattern(
      CanvasDrawing context, Object source, String repetition) {
    Picture picture = ImageSources.pictureOf("createPattern", source, context.surface.environment);
    return picture == null ? null : new CanvasPattern(picture, repetition);
  }

  public static void drawImage(CanvasDrawing context, Object source, double x, double y) {
    Picture picture = pictureOf(context, source, x, y);
    if (picture != null) {
      draw(
          context,
          picture,
          whole(picture),
          CanvasDrawing.box(x, y, picture.width(), picture.height()));
    }
  }

  public static void drawImage(
      CanvasDrawing context, Object source, double x, double y, double width, double height) {
    Picture picture = pictureOf(context, source, x, y, width, height);
    if (picture != null) {
      draw(context, picture, whole(picture), CanvasDrawing.box(x, y, width, height));
    }
  }

  public static void drawImage(
      CanvasDrawing context,
      Object source,
      double sx,
      double sy,
      double sw,
      double sh,
      double dx,
      double dy,
      double dw,
      double dh) {
    Picture picture = pictureOf(context, source, sx, sy, sw, sh, dx, dy, dw, dh);
    if (picture != null) {
      draw(context, picture, CanvasDrawing.box(sx, sy, sw, sh), CanvasDrawing.box(dx, dy, dw, dh));
    }
  }

  private static @Nullable Picture pictureOf(
      CanvasDrawing context, Object source, double... coordinates) {
    return CanvasPath.areFinite(coordinates)
        ? ImageSources.pictureOf("drawImage", source, context.surface.environment)
        : null;
  }

  static Rectangle2D whole(Picture picture) {
    return new Rectangle2D.Double(0, 0, picture.width(), picture.height());
  }

  /** Stretches a part of the picture over a rectangle. */
  static void draw(CanvasDrawing context, Picture picture, Rectangle2D from, Rectangle2D to) {
    context.surface.admit(picture);
    AffineTransform fromPicture = AffineTransform.getTranslateInstance(to.getX(), to.getY());
    fromPicture.scale(to.getWidth() / from.getWidth(), to.getHeight() / from.getHeight());
    fromPicture.translate(-from.getX(), -from.getY());
    AffineTransform toPicture = Transforms.inverse(fromPicture);
    Rectangle2D shown = from.createIntersection(whole(picture));
    if (toPicture == null || shown.isEmpty()) {
      return;
    }
    fromPicture.preConcatenate(context.state.transform);
    context.draw(
        () -> fromPicture.createTransformedShape(shown),
        new Texture(
            picture, toPicture, Beyond.EDGE_COLOR, Beyond.EDGE_COLOR, context.state.smoothing),
        0);
  }
}
