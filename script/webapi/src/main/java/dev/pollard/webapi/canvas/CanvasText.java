package dev.pollard.webapi.canvas;

import dev.pollard.html.internal.elements.Directionality;
import dev.pollard.webapi.paint.Pen;
import dev.pollard.webidl.internal.Ascii;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A context's <a href="https://html.spec.whatwg.org/#text-styles">text styles</a> and text. */
public final class CanvasText {
  private CanvasText() {}

  public static String getFont(CanvasDrawing context) {
    return context.state.font.text();
  }

  public static void setFont(CanvasDrawing context, String font) {
    context.state.font =
        Objects.requireNonNullElse(CanvasFont.parse(font, context.element), context.state.font);
  }

  public static String getTextAlign(CanvasDrawing context) {
    return context.state.textAlign;
  }

  public static void setTextAlign(CanvasDrawing context, String align) {
    context.state.textAlign = align;
  }

  public static String getTextBaseline(CanvasDrawing context) {
    return context.state.textBaseline;
  }

  public static void setTextBaseline(CanvasDrawing context, String baseline) {
    context.state.textBaseline = baseline;
  }

  /** As in Chromium, {@code inherit} reads as the direction that it stands for. */
  public static String getDirection(CanvasDrawing context) {
    if (!context.state.direction.equals("inherit")) {
      return context.state.direction;
    }
    return context.element != null && Directionality.isRightToLeft(context.element) ? "rtl" : "ltr";
  }

  public static void setDirection(CanvasDrawing context, String direction) {
    context.state.direction = direction;
  }

  public static String getLetterSpacing(CanvasDrawing context) {
    return context.state.letterSpacing;
  }

  public static void setLetterSpacing(CanvasDrawing context, String length) {
    if (!Double.isNaN(context.state.font.pixels(length))) {
      context.state.letterSpacing = Ascii.toLower(Ascii.strip(length));
    }
  }

  public static String getWordSpacing(CanvasDrawing context) {
    return context.state.wordSpacing;
  }

  public static void setWordSpacing(CanvasDrawing context, String length) {
    if (!Double.isNaN(context.state.font.pixels(length))) {
      context.state.wordSpacing = Ascii.toLower(Ascii.strip(length));
    }
  }

  public static TextMetrics measureText(CanvasDrawing context, String text) {
    return new TextMetrics(context, text);
  }

  public static void fillText(CanvasDrawing context, String text, double x, double y) {
    fillText(context, text, x, y, Double.MAX_VALUE);
  }

  public static void fillText(
      CanvasDrawing context, String text, double x, double y, double maxWidth) {
    draw(context, text, new Point2D.Double(x, y), maxWidth, null);
  }

  public static void strokeText(CanvasDrawing context, String text, double x, double y) {
    strokeText(context, text, x, y, Double.MAX_VALUE);
  }

  public static void strokeText(
      CanvasDrawing context, String text, double x, double y, double maxWidth) {
    draw(context, text, new Point2D.Double(x, y), maxWidth, context.state.pen());
  }

  /** Fills the text, or strokes it if there is a pen. */
  private static void draw(
      CanvasDrawing context, String text, Point2D anchor, double maxWidth, @Nullable Pen pen) {
    if (!CanvasPath.areFinite(anchor.getX(), anchor.getY(), maxWidth) || maxWidth <= 0) {
      return;
    }
    TextMetrics line = new TextMetrics(context, text);
    AffineTransform placement = AffineTransform.getTranslateInstance(anchor.getX(), anchor.getY());
    placement.scale(Math.min(1, maxWidth / Math.abs(line.getWidth())), 1);
    DrawingState state = context.state;
    AffineTransform transform = state.transform;
    context.draw(
        () -> {
          Shape glyphs = placement.createTransformedShape(line.outline());
          return transform.createTransformedShape(pen == null ? glyphs : pen.trace(glyphs));
        },
        (pen == null ? state.fill : state.stroke).toBrush(state.smoothing),
        2L * text.length());
  }
}
