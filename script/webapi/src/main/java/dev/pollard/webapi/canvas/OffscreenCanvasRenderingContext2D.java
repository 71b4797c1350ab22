package dev.pollard.webapi.canvas;

/** The context of an {@link OffscreenCanvas}. */
public final class OffscreenCanvasRenderingContext2D extends CanvasDrawing {
  private final OffscreenCanvas canvas;

  OffscreenCanvasRenderingContext2D(OffscreenCanvas canvas, Surface surface) {
    super(surface, null);
    this.canvas = canvas;
  }

  public OffscreenCanvas getCanvas() {
    return canvas;
  }
}
