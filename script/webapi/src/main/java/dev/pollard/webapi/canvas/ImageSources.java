package dev.pollard.webapi.canvas;

import dev.pollard.html.elements.HTMLCanvasElement;
import dev.pollard.html.elements.HTMLImageElement;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.images.ImageRequest;
import dev.pollard.html.internal.images.LoadedImage;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webapi.paint.ImageFiles;
import dev.pollard.webapi.paint.Picture;
import dev.pollard.webapi.paint.Pixels;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the <a href="https://html.spec.whatwg.org/#canvasimagesource">picture of a source</a>. */
final class ImageSources {
  private static final SparseField<HTMLImageElement, Decoding> DECODING = new SparseField<>();

  private ImageSources() {}

  /**
   * The source's picture as it is now, or null if it has none yet. A video or an SVG {@code
   * <image>} never has one.
   */
  static @Nullable Picture pictureOf(String operation, Object source, Environment environment) {
    if (source instanceof HTMLImageElement image) {
      return pictureOf(operation, image, environment);
    } else if (source instanceof ImageBitmap bitmap) {
      return bitmap.picture(operation);
    } else if (source instanceof HTMLCanvasElement canvas) {
      return snapshot(operation, CanvasElements.surfaceOf(canvas, environment));
    }
    return source instanceof OffscreenCanvas canvas ? snapshot(operation, canvas.surface()) : null;
  }

  private static Picture snapshot(String operation, Surface surface) {
    if (!surface.bitmap().hasPixels()) {
      throw unusable(operation, "the source canvas has no pixels");
    }
    return surface.snapshot();
  }

  private static @Nullable Picture pictureOf(
      String operation, HTMLImageElement image, Environment environment) {
    LoadedImage loaded = ImageRequest.picture(image);
    if (loaded == null && ImageRequest.isBroken(image)) {
      throw unusable(operation, "the image failed to load");
    } else if (loaded == null || loaded.width() <= 0 || loaded.height() <= 0) {
      return null;
    }
    Decoding decoding = DECODING.get(image);
    if (decoding == null || !decoding.image.equals(loaded)) {
      decoding = new Decoding(loaded, environment);
      DECODING.set(image, decoding);
    }
    Page owner = Page.of(image);
    boolean readable =
        loaded.originClean() && (owner == null || owner.origin().equals(environment.origin()));
    return new Picture(loaded.width(), loaded.height(), decoding, readable);
  }

  static DOMException unusable(String operation, String cause) {
    return new DOMException(operation + ": " + cause, DOMException.INVALID_STATE_ERROR);
  }

  /** Decodes a file when its pixels are first painted. */
  private static final class Decoding implements Supplier<Pixels> {
    private final LoadedImage image;
    private final Environment environment;
    private @Nullable Pixels pixels;

    Decoding(LoadedImage image, Environment environment) {
      this.image = image;
      this.environment = environment;
    }

    @Override
    public Pixels get() {
      if (pixels == null) {
        try {
          pixels = ImageFiles.decode(image.file());
        } catch (IOException e) {
          environment.console(
              ConsoleMessage.Level.WARN,
              "A canvas leaves out a picture, because " + e.getMessage());
          pixels = Pixels.blank(1, 1);
        }
      }
      return pixels;
    }
  }
}
