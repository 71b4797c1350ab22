package dev.pollard.html.internal.svg;

/** A length attribute such as {@code x} or {@code width}. */
public final class SVGAnimatedLength extends Animated<SVGLength> {
  SVGAnimatedLength(SVGLength length) {
    super(() -> length);
  }
}
