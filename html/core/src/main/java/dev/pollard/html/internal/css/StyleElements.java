package dev.pollard.html.internal.css;

import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.html.elements.HTMLLinkElement;
import dev.pollard.html.elements.HTMLStyleElement;
import dev.pollard.html.elements.SVGStyleElement;

/** The classes and behaviour of the elements that bring style sheets. */
public final class StyleElements {
  private StyleElements() {}

  /** The definition of HTML's {@code style} or {@code link}. */
  public static ElementDefinition<?> define(String name) {
    return name.equals("link")
        ? ElementDefinition.of(HTMLLinkElement::new, new LinkSteps())
        : ElementDefinition.of(HTMLStyleElement::new, new StyleSteps());
  }

  public static ElementDefinition<?> defineSvgStyle() {
    return ElementDefinition.of(SVGStyleElement::new, new StyleSteps());
  }
}
