package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;

/** The {@code class} of an SVG element. */
public final class SVGAnimatedString extends Animated<String> {
  private final Element element;

  SVGAnimatedString(Element element) {
    super(element::getClassName);
    this.element = element;
  }

  public void setBaseVal(String value) {
    element.setClassName(value);
  }
}
