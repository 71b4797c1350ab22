package dev.pollard.html.internal.css.values;

import java.util.Map;

/** The absolute units of CSS, by their lower-case names. */
public final class CssUnits {
  /** The pixels in each unit of length. */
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

  /** The degrees in each unit of angle. */
  public static final Map<String, Double> DEGREES =
      Map.of("deg", 1.0, "grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0);

  private CssUnits() {}
}
