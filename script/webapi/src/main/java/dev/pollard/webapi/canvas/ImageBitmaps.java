package dev.pollard.webapi.canvas;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webapi.paint.ImageFiles;
import dev.pollard.webapi.paint.Java2D;
import dev.pollard.webapi.paint.Picture;
import dev.pollard.webapi.paint.Pixels;
import dev.pollard.webidl.RangeError;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#dom-createimagebitmap">Makes an {@link ImageBitmap}</a>.
 */
public final class ImageBitmaps {
  private static final String OPERATION = "createImageBitmap";

  private ImageBitmaps() {}

  public static CompletableFuture<ImageBitmap> createImageBitmap(
      Environment environment, Object source, ImageBitmapOptions options) {
    Picture picture = pictureOf(source, environment);
    return create(environment, picture, CanvasImages.whole(picture), options);
  }

  public static CompletableFuture<ImageBitmap> createImageBitmap(
      Environment environment,
      Object source,
      int x,
      int y,
      int width,
      int height,
      ImageBitmapOptions options) {
    if (width == 0 || height == 0) {
      throw new RangeError(OPERATION + ": the part to cut out is empty");
    }
    return create(
        environment,
        pictureOf(source, environment),
        CanvasDrawing.box(x, y, width, height),
        options);
  }

  private static Picture pictureOf(Object source, Environment environment) {
    if (!Java2D.works()) {
      throw ImageSources.unusable(OPERATION, "this JVM lacks the libraries or the fonts of Java2D");
    } else if (source instanceof ImageData data) {
      return Picture.of(data.toPixels(OPERATION), true);
    } else if (source instanceof Blob blob) {
      try {
        return Picture.of(ImageFiles.decode(blob.getBytes()), true);
      } catch (IOException e) {
        throw ImageSources.unusable(OPERATION, "the blob is no picture, because " + e.getMessage());
      }
    }
    Picture picture = ImageSources.pictureOf(OPERATION, source, environment);
    if (picture == null) {
      throw ImageSources.unusable(OPERATION, "the source has no picture yet");
    }
    return picture;
  }

  private static CompletableFuture<ImageBitmap> create(
      Environment environment, Picture picture, Rectangle2D part, ImageBitmapOptions options) {
    double ratio = part.getWidth() / part.getHeight();
    long width = side(options.getResizeWidth(), options.getResizeHeight(), ratio, part.getWidth());
    long height =
        side(options.getResizeHeight(), options.getResizeWidth(), 1 / ratio, part.getHeight());
    if (!Pixels.fit(width, height)) {
      throw ImageSources.unusable(OPERATION, "a bitmap cannot be " + width + " by " + height);
    }
    OffscreenCanvas canvas = new OffscreenCanvas(environment, width, height);
    CanvasDrawing context = Objects.requireNonNull(canvas.getContext("2d", null));
    context.setImageSmoothingEnabled(!options.getResizeQuality().equals("pixelated"));
    if (options.getImageOrientation().equals("flipY")) {
      context.setTransform(1, 0, 0, -1, 0, (double) height);
    }
    CanvasImages.draw(
        context, picture, part, CanvasDrawing.box(0, 0, (double) width, (double) height));
    ImageBitmap bitmap = canvas.transferToImageBitmap();
    CompletableFuture<ImageBitmap> result = new CompletableFuture<>();
    environment.queueTask(() -> result.complete(bitmap));
    return result;
  }

  /** The side as it is asked for, or else in proportion to the other, or else as it is. */
  private static long side(
      @Nullable Integer asked, @Nullable Integer other, double ratio, double natural) {
    return asked != null ? asked : (long) Math.ceil(other != null ? other * ratio : natural);
  }
}
