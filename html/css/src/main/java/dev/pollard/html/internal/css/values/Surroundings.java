package dev.pollard.html.internal.css.values;

/** What a specified value is measured against to give the computed one. */
public interface Surroundings {
  /** The pixels in {@code em}, {@code ex}, {@code ch}, {@code cap}, {@code ic} or {@code lh}. */
  double fontUnit(String unit, boolean ofRoot);

  /** The width or the height of the viewport. */
  double viewport(boolean horizontal);

  /** The width or the height of the nearest container that can be asked for it. */
  default double container(boolean horizontal) {
    return viewport(horizontal);
  }

  /** Whether lines of text run down the page. */
  default boolean isVertical() {
    return false;
  }

  String currentColor();

  /** Whether {@code light-dark()} takes its second colour. */
  default boolean isDark() {
    return false;
  }

  String resolveUrl(String url);

  /**
   * The share of an em that a font unit has in the default font, for when there is no other to
   * measure.
   */
  static double usualShare(String unit) {
    return switch (unit) {
      case "ex" -> 940 / 2048.0;
      case "ch" -> 0.5;
      case "cap" -> 0.66;
      case "lh" -> 1.15;
      default -> 1;
    };
  }
}
