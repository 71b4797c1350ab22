package dev.pollard.webapi.canvas;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLCanvasElement;
import dev.pollard.html.internal.focus.Focus;

/** The context of a {@code <canvas>}. */
public final class CanvasRenderingContext2D extends CanvasDrawing {
  private static final String FOCUS_RING_COLOR = "#101010";

  private final HTMLCanvasElement canvas;

  CanvasRenderingContext2D(HTMLCanvasElement canvas, Surface surface) {
    super(surface, canvas);
    this.canvas = canvas;
  }

  public HTMLCanvasElement getCanvas() {
    return canvas;
  }

  public void drawFocusIfNeeded(Element element) {
    drawFocus(element, this::stroke);
  }

  public void drawFocusIfNeeded(Path2D path, Element element) {
    drawFocus(element, () -> stroke(path));
  }

  private void drawFocus(Element element, Runnable stroke) {
    if (Focus.isOn(element) && canvas.contains(element)) {
      DrawingState own = state;
      state = new DrawingState();
      state.transform = own.transform;
      state.clip = own.clip;
      setStrokeStyle(FOCUS_RING_COLOR);
      setLineWidth(2);
      try {
        stroke.run();
      } finally {
        state = own;
      }
    }
  }
}
