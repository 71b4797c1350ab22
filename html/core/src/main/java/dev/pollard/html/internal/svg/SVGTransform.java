package dev.pollard.html.internal.svg;

import dev.pollard.webidl.internal.PlatformObject;

/** One function of a {@code transform} attribute, as it was when it was read. */
public final class SVGTransform extends PlatformObject {
  private final SVGMatrix matrix;

  SVGTransform(SVGMatrix matrix) {
    this.matrix = matrix;
  }

  public SVGMatrix getMatrix() {
    return matrix;
  }
}
