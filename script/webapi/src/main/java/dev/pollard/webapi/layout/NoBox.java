package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMRect;

/** The measures of SVG content, which are zero. */
public final class NoBox {
  private NoBox() {}

  public static DOMRect getBoundingClientRect(Element shape) {
    return new DOMRect(0, 0, 0, 0);
  }

  public static double getComputedTextLength(Element text) {
    return 0;
  }
}
