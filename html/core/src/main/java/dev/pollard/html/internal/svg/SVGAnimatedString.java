package dev.pollard.html.internal.svg;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Namespaces;
import org.jspecify.annotations.Nullable;

/** A string attribute of an SVG element. */
public final class SVGAnimatedString extends Animated<String> {
  private final Element element;
  private final String name;

  SVGAnimatedString(Element element, String name) {
    super(() -> read(element, name));
    this.element = element;
    this.name = name;
  }

  public void setBaseVal(String value) {
    Attr attribute = find(element, name);
    if (attribute == null) {
      element.setAttribute(name, value);
    } else {
      attribute.setValue(value);
    }
  }

  private static String read(Element element, String name) {
    Attr attribute = find(element, name);
    return attribute == null ? "" : attribute.getValue();
  }

  private static @Nullable Attr find(Element element, String name) {
    Attr plain = element.getAttributeNodeNS(null, name);
    return plain == null && name.equals("href")
        ? element.getAttributeNodeNS(Namespaces.XLINK, name)
        : plain;
  }
}
