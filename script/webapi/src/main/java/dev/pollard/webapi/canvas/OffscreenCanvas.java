package dev.pollard.webapi.canvas;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.elements.HTMLCanvasElement;
import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.messaging.Transferable;
import dev.pollard.webapi.paint.Java2D;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A <a href="https://html.spec.whatwg.org/#offscreencanvas">canvas without an element</a>. */
public final class OffscreenCanvas extends EventTarget implements Transferable {
  /** For a {@code <canvas>} that has handed over control, the canvas that it shows. */
  static final SparseField<HTMLCanvasElement, OffscreenCanvas> SHOWN_BY = new SparseField<>();

  private final Environment environment;
  private long width;
  private long height;
  private @Nullable OffscreenCanvasRenderingContext2D context;
  private @Nullable HTMLCanvasElement placeholder;
  private boolean transferred;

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
    if (transferred) {
      throw new DOMException(
          "getContext: the canvas has been transferred", DOMException.INVALID_STATE_ERROR);
    } else if (!kind.equals("2d") || !Java2D.works()) {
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
    // A taint stays, since the context may still paint with a pattern from another origin.
    context.surface.bitmap().clear();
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

  @Override
  public boolean canTransfer() {
    return !transferred && context == null;
  }

  @Override
  public Function<Environment, PlatformObject> transfer() {
    long movedWidth = width;
    long movedHeight = height;
    transferred = true;
    resize(0, 0);
    return receiver -> new OffscreenCanvas(receiver, movedWidth, movedHeight).showIn(placeholder);
  }

  /** Makes an element stand in for this canvas, and returns this. */
  OffscreenCanvas showIn(@Nullable HTMLCanvasElement element) {
    placeholder = element;
    if (element != null) {
      SHOWN_BY.set(element, this);
    }
    return this;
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
