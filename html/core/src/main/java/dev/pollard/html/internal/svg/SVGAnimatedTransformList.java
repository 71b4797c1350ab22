package dev.pollard.html.internal.svg;

/** The {@code transform} of an SVG element. */
public final class SVGAnimatedTransformList extends Animated<SVGTransformList> {
  SVGAnimatedTransformList(SVGTransformList transforms) {
    super(() -> transforms);
  }
}
