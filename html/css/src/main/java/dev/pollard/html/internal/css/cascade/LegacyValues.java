package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.Colors;
import dev.pollard.webidl.internal.Ascii;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the forgiving values of HTML's old attributes into CSS. Null stands for an invalid one. */
final class LegacyValues {
  private static final Pattern DIMENSION =
      Pattern.compile("[ \\t\\n\\f\\r]*+(\\d++(?:\\.\\d++)?)\\.?(%?)");
  private static final Pattern INTEGER =
      Pattern.compile("[ \\t\\n\\f\\r]*+(?:\\+|-(?=0++(?!\\d)))?(\\d++)");
  private static final int MAX_COLOR_LENGTH = 128;

  private LegacyValues() {}

  /** A length in pixels or a percentage, whatever follows it. */
  static @Nullable String dimension(String text) {
    Matcher match = DIMENSION.matcher(text);
    return match.lookingAt() ? match.group(1) + (match.group(2).isEmpty() ? "px" : "%") : null;
  }

  /** The whole number that the text starts with, or -1. */
  static int integer(String text) {
    Matcher match = INTEGER.matcher(text);
    return match.lookingAt() ? (int) Math.min(Double.parseDouble(match.group(1)), 1e9) : -1;
  }

  static @Nullable String pixels(String text) {
    int pixels = integer(text);
    return pixels < 0 ? null : pixels + "px";
  }

  /**
   * A <a href="https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value">legacy
   * colour</a>.
   */
  static @Nullable String color(String written) {
    String text = Ascii.toLower(Ascii.strip(written));
    if (text.isEmpty() || text.equals("transparent")) {
      return null;
    }
    if (text.matches("[a-z]++|#\\p{XDigit}{3}") && Colors.toRgb(text) >= 0) {
      return text;
    }
    String digits =
        text.substring(text.startsWith("#") ? 1 : 0, Math.min(text.length(), MAX_COLOR_LENGTH))
            .replaceAll("\\P{XDigit}", "0");
    int width = Math.max(1, (digits.length() + 2) / 3);
    String padded = digits + "0".repeat(3 * width - digits.length());
    int skipped = Math.max(0, width - 8);
    while (width - skipped > 2
        && padded.charAt(skipped) == '0'
        && padded.charAt(width + skipped) == '0'
        && padded.charAt(2 * width + skipped) == '0') {
      skipped++;
    }
    StringBuilder color = new StringBuilder("#");
    for (int start = skipped; start < padded.length(); start += width) {
      color.append(width == 1 ? "0" : "").append(padded, start, start + Math.min(2, width));
    }
    return color.toString();
  }
}
