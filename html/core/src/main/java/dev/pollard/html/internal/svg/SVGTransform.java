package dev.pollard.html.internal.svg;

import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.webidl.internal.PlatformObject;

/** One function of a {@code transform} attribute, as it was when it was read. */
public final class SVGTransform extends PlatformObject {
  private final DOMMatrix matrix;

  SVGTransform(Matrix matrix) {
    this.matrix = DOMMatrix.of(matrix);
  }

  public DOMMatrix getMatrix() {
    return matrix;
  }
}
