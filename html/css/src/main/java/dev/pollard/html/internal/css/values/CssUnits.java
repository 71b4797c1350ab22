package dev.pollard.html.internal.css.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The units of CSS, by their lower-case names. */
public final class CssUnits {
  /** What a unit measures. */
  enum Kind {
    NUMBER(""),
    LENGTH("px"),
    ANGLE("deg"),
    TIME("s"),
    FREQUENCY("hz"),
    RESOLUTION("dppx"),
    FLEX("fr"),
    PERCENTAGE("%");

    final String canonicalUnit;

    Kind(String canonicalUnit) {
      this.canonicalUnit = canonicalUnit;
    }
  }

  /** The pixels in each absolute unit of length. */
  public static final Map<String, Double> PIXELS =
      Map.of(
          "px",
          1.0,
          "in",
          96.0,
          "cm",
          96 / 2.54,
          "mm",
          96 / 25.4,
          "q",
          96 / 101.6,
          "pt",
          96 / 72.0,
          "pc",
          16.0);

  private static final Set<String> FONT_UNITS = Set.of("em", "ex", "ch", "ic", "cap", "lh");
  private static final List<String> AXES = List.of("min", "max", "w", "i", "h", "b");
  private static final Map<String, Kind> KINDS = new HashMap<>();

  /** How many canonical units each absolute unit has. */
  private static final Map<String, Double> FACTORS = new HashMap<>();

  static {
    define(Kind.LENGTH, PIXELS);
    define(Kind.ANGLE, Map.of("grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0));
    define(Kind.TIME, Map.of("ms", 0.001));
    define(Kind.FREQUENCY, Map.of("khz", 1000.0));
    define(Kind.RESOLUTION, Map.of("x", 1.0, "dpi", 1 / 96.0, "dpcm", 2.54 / 96));
    for (Kind kind : Kind.values()) {
      define(kind, Map.of(kind.canonicalUnit, 1.0));
    }
    for (String unit : FONT_UNITS) {
      KINDS.put(unit, Kind.LENGTH);
      KINDS.put("r" + unit, Kind.LENGTH);
    }
    for (String box : List.of("v", "sv", "lv", "dv", "cq")) {
      AXES.forEach(axis -> KINDS.put(box + axis, Kind.LENGTH));
    }
  }

  private CssUnits() {}

  private static void define(Kind kind, Map<String, Double> factors) {
    FACTORS.putAll(factors);
    factors.keySet().forEach(unit -> KINDS.put(unit, kind));
  }

  static @Nullable Kind kindOf(String unit) {
    return KINDS.get(unit);
  }

  /**
   * The canonical units in one of these, or NaN if that depends on surroundings and there are none.
   */
  static double factorOf(String unit, @Nullable Surroundings surroundings) {
    Double factor = FACTORS.get(unit);
    if (factor != null) {
      return factor;
    }
    if (surroundings == null || !KINDS.containsKey(unit)) {
      return Double.NaN;
    }
    boolean ofRoot = unit.startsWith("r");
    if (ofRoot || FONT_UNITS.contains(unit)) {
      return surroundings.fontUnit(ofRoot ? unit.substring(1) : unit, ofRoot);
    }
    boolean ofContainer = unit.startsWith("cq");
    double width = ofContainer ? surroundings.container(true) : surroundings.viewport(true);
    double height = ofContainer ? surroundings.container(false) : surroundings.viewport(false);
    double whole =
        switch (unit.substring(unit.startsWith("v") ? 1 : 2)) {
          case "w" -> width;
          case "h" -> height;
          case "i" -> surroundings.isVertical() ? height : width;
          case "b" -> surroundings.isVertical() ? width : height;
          case "min" -> Math.min(width, height);
          default -> Math.max(width, height);
        };
    return whole / 100;
  }
}
