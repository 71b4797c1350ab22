package dev.pollard.html.extract;

import dev.pollard.dom.Element;

/** A property's value that is a string: an element's text, a URL, or what an attribute says. */
public final class MicrodataText implements MicrodataValue {
  private final Element element;
  private final String value;

  MicrodataText(Element element, String value) {
    this.element = element;
    this.value = value;
  }

  @Override
  public Element getElement() {
    return element;
  }

  /** The string, with its white space as the page has it. A URL is absolute, or else empty. */
  public String getValue() {
    return value;
  }

  /** The same as {@link #getValue()}. */
  @Override
  public String toString() {
    return value;
  }
}
