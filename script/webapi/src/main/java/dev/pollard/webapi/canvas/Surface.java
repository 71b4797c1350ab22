package dev.pollard.webapi.canvas;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webapi.paint.Bitmap;
import dev.pollard.webapi.paint.ImageFiles;
import dev.pollard.webapi.paint.Picture;
import dev.pollard.webapi.paint.Pixels;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** What a {@code <canvas>} and an {@code OffscreenCanvas} have in common: a bitmap to export. */
final class Surface {
  private static final double DEFAULT_QUALITY = 0.92;

  final Environment environment;
  final CanvasRenderingContext2DSettings settings;
  private Bitmap bitmap;
  private boolean originClean = true;

  Surface(Environment environment, long width, long height, @Nullable Object options) {
    this.environment = environment;
    this.settings = settingsOf(environment, options);
    this.bitmap = newBitmap(width, height);
  }

  /** Which options a context takes depends on its kind, so the bindings cannot convert them. */
  private static CanvasRenderingContext2DSettings settingsOf(
      Environment environment, @Nullable Object options) {
    return options instanceof ScriptObject given && given.isObject()
        ? environment.realm().toDictionary(given, CanvasRenderingContext2DSettings.class)
        : CanvasRenderingContext2DSettings.DEFAULT;
  }

  Bitmap bitmap() {
    return bitmap;
  }

  void resize(long width, long height) {
    bitmap = newBitmap(width, height);
    originClean = true;
  }

  private Bitmap newBitmap(long width, long height) {
    if (width > 0 && height > 0 && !Pixels.fit(width, height)) {
      environment.console(
          ConsoleMessage.Level.WARN,
          "A canvas of " + width + " by " + height + " pixels is too large, and stays empty");
    }
    return new Bitmap(
        width, height, !settings.getAlpha(), () -> environment.realm().agent().checkLimits());
  }

  /** Notes that a picture is used here, which hides the pixels if it is of another origin. */
  void admit(Picture picture) {
    originClean &= picture.originClean();
  }

  void requireOriginClean(String operation) {
    if (!originClean) {
      throw new DOMException(
          operation + ": the canvas is tainted by a picture from another origin",
          DOMException.SECURITY_ERROR);
    }
  }

  Picture snapshot() {
    return Picture.of(bitmap.snapshot(), originClean);
  }

  /** The bitmap as a JPEG file if that is asked for, or else as a PNG file; null if it is empty. */
  @Nullable Blob toFile(String operation, String type, @Nullable Object quality) {
    requireOriginClean(operation);
    if (!bitmap.hasPixels()) {
      return null;
    }
    String format =
        Ascii.equalsIgnoreCase(type, ImageFiles.JPEG) ? ImageFiles.JPEG : ImageFiles.PNG;
    double level =
        quality instanceof Double given && given >= 0 && given <= 1 ? given : DEFAULT_QUALITY;
    return new Blob(ImageFiles.encode(bitmap.read(), format, level), format);
  }
}
