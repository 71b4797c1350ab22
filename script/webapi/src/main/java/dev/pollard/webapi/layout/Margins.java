package dev.pollard.webapi.layout;

import dev.pollard.html.internal.css.values.CssUnits;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.geometry.Quantity;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A <a href="https://w3c.github.io/IntersectionObserver/#parse-a-margin">margin</a> of an
 * intersection observer.
 */
final class Margins {
  private static final Pattern SPACE = Pattern.compile("[ \t\n\f\r]+");

  /** All four sides, in whole pixels or percent. */
  private final List<Value> sides;

  private Margins(List<String> sides) {
    this.sides = sides.stream().map(Value::new).toList();
  }

  static Margins parse(String option, String margin) {
    List<String> sides = new ArrayList<>();
    SPACE
        .splitAsStream(Ascii.toLower(margin))
        .filter(side -> !side.isEmpty())
        .forEach(side -> sides.add(normalizeSide(option, side)));
    if (sides.size() > 4) {
      throw invalid(option, margin);
    }
    while (sides.size() < 4) {
      sides.add(sides.isEmpty() ? "0px" : sides.get(Math.max(0, sides.size() - 2)));
    }
    return new Margins(sides);
  }

  /** The rectangle with the margins, whose percentages refer to its own size. */
  Rect around(Rect rect) {
    return new Sides(
            side(0, rect.height()),
            side(1, rect.width()),
            side(2, rect.height()),
            side(3, rect.width()))
        .around(rect);
  }

  private double side(int index, double base) {
    return Pixels.snap(sides.get(index).resolve(base));
  }

  @Override
  public String toString() {
    return sides.stream().map(Value::text).collect(Collectors.joining(" "));
  }

  private static String normalizeSide(String option, String side) {
    Quantity quantity = Quantity.parse(side);
    if (quantity != null && quantity.unit().equals("%")) {
      return Numbers.toString(quantity.number()) + "%";
    }
    Double pixels = quantity == null ? null : quantity.in(CssUnits.PIXELS);
    if (pixels == null) {
      throw invalid(option, side);
    }
    return (int) Math.floor(pixels) + "px";
  }

  private static DOMException invalid(String option, String text) {
    return new DOMException(
        "IntersectionObserver: "
            + option
            + " takes up to four lengths or percentages, not \""
            + text
            + "\"",
        DOMException.SYNTAX_ERROR);
  }
}
