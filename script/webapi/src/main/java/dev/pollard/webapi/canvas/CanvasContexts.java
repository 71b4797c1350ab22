package dev.pollard.webapi.canvas;

import dev.pollard.html.elements.HTMLCanvasElement;
import org.jspecify.annotations.Nullable;

/** Gives a canvas its rendering context. */
public final class CanvasContexts {

  private CanvasContexts() {}

  /**
   * There is no bitmap to draw on, which the standard lets a canvas say for any kind of context.
   */
  public static @Nullable Object getContext(HTMLCanvasElement canvas, String contextId) {
    return null;
  }
}
