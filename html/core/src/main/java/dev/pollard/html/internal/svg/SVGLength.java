package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Map;
import java.util.Objects;

/** A length attribute of an SVG element. */
public final class SVGLength extends PlatformObject {
  private static final Map<String, Double> PIXELS_PER_UNIT =
      Map.of(
          "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "pt", 96 / 72.0, "pc", 16.0, "em", 16.0,
          "%", 0.0);

  private final Element element;
  private final String attribute;

  SVGLength(Element element, String attribute) {
    this.element = element;
    this.attribute = attribute;
  }

  /** The length in pixels. A percentage is of no box, so it is zero. */
  public double getValue() {
    String unit = Ascii.strip(getValueAsString()).replaceFirst("^[^%]*\\d", "");
    return Numbers.parseFloat(getValueAsString()).orElse(0)
        * PIXELS_PER_UNIT.getOrDefault(unit, 1.0);
  }

  public void setValue(double pixels) {
    Reflect.setDouble(element, attribute, pixels);
  }

  public String getValueAsString() {
    return Objects.requireNonNullElse(Tree.attribute(element, attribute), "100%");
  }
}
