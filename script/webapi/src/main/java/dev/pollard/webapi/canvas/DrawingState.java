package dev.pollard.webapi.canvas;

import dev.pollard.webapi.paint.Argb;
import dev.pollard.webapi.paint.Clip;
import dev.pollard.webapi.paint.Compositing;
import dev.pollard.webapi.paint.Pen;
import dev.pollard.webapi.paint.Shadow;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What <a href="https://html.spec.whatwg.org/#drawing-state">{@code save} saves</a>. A value in a
 * field is replaced and never changed, so copies and waiting drawings can share it.
 */
final class DrawingState implements Cloneable {
  AffineTransform transform = new AffineTransform();
  @Nullable Clip clip;
  Style fill = CanvasColor.BLACK;
  Style stroke = CanvasColor.BLACK;
  double alpha = 1;
  Compositing compositing = Compositing.SOURCE_OVER;
  boolean smoothing = true;
  String smoothingQuality = "low";

  double lineWidth = 1;
  String lineCap = "butt";
  String lineJoin = "miter";
  double miterLimit = 10;
  List<Double> dashes = List.of();
  double dashOffset;

  CanvasColor shadowColor = CanvasColor.TRANSPARENT;
  double shadowOffsetX;
  double shadowOffsetY;
  double shadowBlur;

  CanvasFont font = CanvasFont.DEFAULT;
  String textAlign = "start";
  String textBaseline = "alphabetic";
  String direction = "inherit";
  String letterSpacing = "0px";
  String wordSpacing = "0px";

  DrawingState copy() {
    try {
      return (DrawingState) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  Pen pen() {
    return new Pen(lineWidth, lineCap, lineJoin, miterLimit, dashes, dashOffset);
  }

  @Nullable Shadow shadow() {
    return Shadow.of(
        Argb.premultiply(shadowColor.argb()), shadowOffsetX, shadowOffsetY, shadowBlur);
  }
}
