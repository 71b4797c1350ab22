package dev.pollard.html.internal.svg;

import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/** An <a href="https://svgwg.org/svg2-draft/types.html#InterfaceSVGAngle">angle</a> with a unit. */
public final class SVGAngle extends PlatformObject {
  /** In the order of the constants of {@code unitType}, from 1. */
  private static final List<String> UNITS = List.of("", "deg", "rad", "grad");

  private double number;
  private String unit = "";

  SVGAngle() {}

  public int getUnitType() {
    return UNITS.indexOf(unit) + 1;
  }

  public double getValue() {
    return (float) (number * degreesIn(unit));
  }

  public void setValue(double degrees) {
    number = degrees / degreesIn(unit);
  }

  public double getValueInSpecifiedUnits() {
    return (float) number;
  }

  public void setValueInSpecifiedUnits(double number) {
    this.number = number;
  }

  public String getValueAsString() {
    return Numbers.toString(number) + unit;
  }

  public void setValueAsString(String text) {
    Value value = new Value(text);
    String given = Ascii.toLower(value.unit());
    if (given.isEmpty() ? !value.isNumber() : !UNITS.contains(given)) {
      throw new DOMException(
          "valueAsString: \"" + text + "\" is not an angle", DOMException.SYNTAX_ERROR);
    }
    number = value.number();
    unit = given;
  }

  public void newValueSpecifiedUnits(int unitType, double number) {
    unit = unitOf("newValueSpecifiedUnits", unitType);
    this.number = number;
  }

  public void convertToSpecifiedUnits(int unitType) {
    double degrees = number * degreesIn(unit);
    unit = unitOf("convertToSpecifiedUnits", unitType);
    setValue(degrees);
  }

  private static String unitOf(String operation, int unitType) {
    if (unitType < 1 || unitType > UNITS.size()) {
      throw new DOMException(
          operation + ": " + unitType + " stands for no unit of angles",
          DOMException.NOT_SUPPORTED_ERROR);
    }
    return UNITS.get(unitType - 1);
  }

  private static double degreesIn(String unit) {
    return switch (unit) {
      case "rad" -> Math.toDegrees(1);
      case "grad" -> 0.9;
      default -> 1;
    };
  }
}
