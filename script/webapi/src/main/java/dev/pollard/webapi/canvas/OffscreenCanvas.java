package dev.pollard.webapi.canvas;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webapi.paint.Java2D;
import dev.pollard.webidl.DOMException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A <a href="https://html.spec.whatwg.org/#offscreencanvas">canvas without an element</a>. */
public final class OffscreenCanvas extends EventTarget {
  private final Environment environment;
  private long width;
  private long height;
  private @Nullable OffscreenCanvasRenderingContext2D context;

  public OffscreenCanvas(Environment environment, long width, long height) {
    this.environment = environment;
    this.width = width;
    this.height = height;
    TargetRules.GLOBAL.set(this, environment);
  }

  public long getWidth() {
    return width;
  }

  public void setWidth(long width) {
    resize(width, height);
  }

  public long getHeight() {
    return height;
  }

  public void setHeight(long height) {
    resize(width, height);
  }

  public @Nullable OffscreenCanvasRenderingContext2D getContext(
      String kind, @Nullable Object options) {
    if (!kind.equals("2d") || !Java2D.works()) {
      return null;
    }
    if (context == null) {
      context =
          new OffscreenCanvasRenderingContext2D(
              this, new Surface(environment, width, height, options));
    }
    return context;
  }

  public ImageBitmap transferToImageBitmap() {
    if (context == null || !context.surface.bitmap().hasPixels()) {
      throw new DOMException(
          "transferToImageBitmap: the canvas has no context or no pixels",
          DOMException.INVALID_STATE_ERROR);
    }
    ImageBitmap image = new ImageBitmap(context.surface.snapshot());
    context.surface.resize(width, height);
    return image;
  }

  public CompletableFuture<Blob> convertToBlob(ImageEncodeOptions options) {
    Blob file =
        Java2D.works()
            ? surface().toFile("convertToBlob", options.getType(), options.getQuality())
            : null;
    if (file == null) {
      throw new DOMException(
          "convertToBlob: the canvas has no pixels", DOMException.INDEX_SIZE_ERROR);
    }
    CompletableFuture<Blob> result = new CompletableFuture<>();
    environment.queueTask(() -> result.complete(file));
    return result;
  }

  /** The canvas's surface, or a blank one if it has no context yet. */
  Surface surface() {
    return context != null ? context.surface : new Surface(environment, width, height, null);
  }

  private void resize(long newWidth, long newHeight) {
    width = newWidth;
    height = newHeight;
    if (context != null) {
      context.resize(width, height);
    }
  }
}
