package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import dev.pollard.html.internal.reflect.Reflect;
import java.util.List;

/** The {@code viewBox} of an {@code <svg>}. */
public final class SVGAnimatedRect extends Animated<DOMRectReadOnly> {
  SVGAnimatedRect(Element element) {
    super(() -> rectangle(SvgSyntax.numbers(Reflect.getString(element, "viewBox"))));
  }

  private static DOMRectReadOnly rectangle(List<Double> numbers) {
    return numbers.size() == 4
        ? new DOMRectReadOnly(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3))
        : new DOMRectReadOnly(0, 0, 0, 0);
  }
}
