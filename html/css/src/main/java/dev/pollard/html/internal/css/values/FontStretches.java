package dev.pollard.html.internal.css.values;

import dev.pollard.webidl.internal.Ascii;
import java.util.List;

/** The keywords of {@code font-stretch}, and the percentages that they stand for. */
public final class FontStretches {
  private static final List<String> KEYWORDS =
      Ascii.split(
          "ultra-condensed extra-condensed condensed semi-condensed normal semi-expanded expanded"
              + " extra-expanded ultra-expanded");
  private static final List<String> PERCENTAGES =
      Ascii.split("50% 62.5% 75% 87.5% 100% 112.5% 125% 150% 200%");

  private FontStretches() {}

  /** The percentage for a keyword; any other value as it is. */
  public static String percentageFor(String value) {
    return KEYWORDS.contains(value) ? PERCENTAGES.get(KEYWORDS.indexOf(value)) : value;
  }

  static String keywordFor(String value) {
    return PERCENTAGES.contains(value) ? KEYWORDS.get(PERCENTAGES.indexOf(value)) : value;
  }
}
