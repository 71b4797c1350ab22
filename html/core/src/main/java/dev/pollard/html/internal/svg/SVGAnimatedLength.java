package dev.pollard.html.internal.svg;

/** The {@code width} or {@code height} of an {@code <svg>}. */
public final class SVGAnimatedLength extends Animated<SVGLength> {
  SVGAnimatedLength(SVGLength length) {
    super(() -> length);
  }
}
