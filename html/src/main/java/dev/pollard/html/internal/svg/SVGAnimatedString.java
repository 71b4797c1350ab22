package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.PlatformObject;

/** A string attribute of an SVG element. Nothing animates, so both of its values are the same. */
public final class SVGAnimatedString extends PlatformObject {
  private final Element element;
  private final String attribute;

  SVGAnimatedString(Element element, String attribute) {
    this.element = element;
    this.attribute = attribute;
  }

  public String getBaseVal() {
    return Reflect.getString(element, attribute);
  }

  public void setBaseVal(String value) {
    Reflect.setString(element, attribute, value);
  }
}
