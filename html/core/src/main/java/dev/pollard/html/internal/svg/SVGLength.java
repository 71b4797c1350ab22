package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A length attribute of an SVG element. */
public final class SVGLength extends PlatformObject {
  private static final SparseField<Element, Map<String, SVGAnimatedLength>> OF_ELEMENT =
      new SparseField<>();

  /** In the order of the constants of {@code unitType}, from 1. */
  private static final List<String> UNITS =
      List.of("", "%", "em", "ex", "px", "cm", "mm", "in", "pt", "pc");

  private final Element element;
  private final String attribute;

  private SVGLength(Element element, String attribute) {
    this.element = element;
    this.attribute = attribute;
  }

  /** What script sees for the attribute with this name. */
  public static SVGAnimatedLength get(Element element, String attribute) {
    return OF_ELEMENT
        .getOrCreate(element, unused -> new HashMap<>())
        .computeIfAbsent(
            attribute, unused -> new SVGAnimatedLength(new SVGLength(element, attribute)));
  }

  public double getValue() {
    return (float) Viewports.length(element, attribute);
  }

  public void setValue(double pixels) {
    Reflect.setDouble(element, attribute, pixels);
  }

  public String getValueAsString() {
    return Viewports.lengthText(element, attribute);
  }

  public void setValueAsString(String text) {
    Value value = new Value(text);
    if (!value.isNumber() && !value.isLength()) {
      throw new DOMException(
          "valueAsString: \"" + text + "\" is not a length", DOMException.SYNTAX_ERROR);
    }
    Reflect.setString(element, attribute, text);
  }

  public double getValueInSpecifiedUnits() {
    return new Value(getValueAsString()).number();
  }

  public int getUnitType() {
    return UNITS.indexOf(Ascii.toLower(new Value(getValueAsString()).unit())) + 1;
  }
}
