package dev.pollard.webapi.canvas;

import dev.pollard.webapi.paint.Pixels;
import java.awt.geom.Rectangle2D;
import java.nio.ByteBuffer;

/** <a href="https://html.spec.whatwg.org/#pixel-manipulation">Reads and writes pixels</a>. */
public final class CanvasPixels {
  private CanvasPixels() {}

  public static ImageData createImageData(
      CanvasDrawing context, int width, int height, ImageDataSettings settings) {
    return new ImageData(
        context.surface.environment.realm(), Math.abs(width), Math.abs(height), settings);
  }

  public static ImageData createImageData(CanvasDrawing context, ImageData model) {
    return createImageData(context, model.getWidth(), model.getHeight(), ImageDataSettings.DEFAULT);
  }

  public static ImageData getImageData(
      CanvasDrawing context, int x, int y, int width, int height, ImageDataSettings settings) {
    ImageData copy = createImageData(context, width, height, settings);
    context.surface.requireOriginClean("getImageData");
    Pixels pixels = context.surface.bitmap().read();
    ByteBuffer bytes = copy.bytes("getImageData");
    long left = (long) x + Math.min(0, width);
    long top = (long) y + Math.min(0, height);
    for (int row = 0; row < copy.getHeight(); row++) {
      for (int column = 0; column < copy.getWidth(); column++) {
        bytes.putInt(ImageData.toRgba(pixels.at(left + column, top + row)));
      }
    }
    return copy;
  }

  public static void putImageData(CanvasDrawing context, ImageData data, int x, int y) {
    putImageData(context, data, x, y, 0, 0, data.getWidth(), data.getHeight());
  }

  public static void putImageData(
      CanvasDrawing context,
      ImageData data,
      int x,
      int y,
      int dirtyX,
      int dirtyY,
      int dirtyWidth,
      int dirtyHeight) {
    ByteBuffer bytes = data.bytes("putImageData");
    Pixels pixels = context.surface.bitmap().write();
    Rectangle2D copied =
        CanvasDrawing.box(dirtyX, dirtyY, dirtyWidth, dirtyHeight)
            .createIntersection(CanvasDrawing.box(0, 0, data.getWidth(), data.getHeight()))
            .createIntersection(
                CanvasDrawing.box(0.0 - x, 0.0 - y, pixels.width(), pixels.height()));
    boolean opaque = !context.surface.settings.getAlpha();
    for (int row = (int) copied.getMinY(); row < copied.getMaxY(); row++) {
      for (int column = (int) copied.getMinX(); column < copied.getMaxX(); column++) {
        int rgba = bytes.getInt(4 * (row * data.getWidth() + column));
        pixels.argb()[(y + row) * pixels.width() + x + column] =
            ImageData.fromRgba(opaque ? rgba | 255 : rgba);
      }
    }
  }
}
