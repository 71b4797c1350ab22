package dev.pollard.html.internal.geometry;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** <a href="https://w3c.github.io/IntersectionObserver/#parse-a-margin">Parses a margin</a>. */
final class Margins {
  private static final Pattern SPACE = Pattern.compile("[ \t\n\f\r]+");
  private static final Pattern SIDE = Pattern.compile("([+-]?\\d*\\.?\\d+(?:e[+-]?\\d\\d?)?)(.*)");
  private static final Map<String, Double> PIXELS_PER_UNIT =
      Map.of("px", 1.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "pt", 96 / 72.0, "pc", 16.0);

  private Margins() {}

  /** All four sides, in whole pixels or percent. */
  static String normalize(String option, String margin) {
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
    return String.join(" ", sides);
  }

  private static String normalizeSide(String option, String side) {
    Matcher parts = SIDE.matcher(side);
    if (!parts.matches()) {
      throw invalid(option, side);
    }
    BigDecimal number = new BigDecimal(parts.group(1));
    if (parts.group(2).equals("%")) {
      return number.stripTrailingZeros().toPlainString() + "%";
    }
    Double pixels = PIXELS_PER_UNIT.get(parts.group(2));
    if (pixels == null) {
      throw invalid(option, side);
    }
    return (int) Math.floor(number.doubleValue() * pixels) + "px";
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
