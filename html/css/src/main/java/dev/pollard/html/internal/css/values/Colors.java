package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.color.Color;
import dev.pollard.html.internal.css.color.ColorSpace;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads <a href="https://drafts.csswg.org/css-color/">colours</a> and writes them as browsers do.
 */
public final class Colors {
  private static final Map<String, String> NAMED = new HashMap<>();

  /** The system colours that are others in a dark scheme. */
  private static final Map<String, String> IN_THE_DARK =
      Map.of(
          "canvas",
          "121212",
          "canvastext",
          "fff",
          "field",
          "3b3b3b",
          "fieldtext",
          "fff",
          "buttonface",
          "6b6b6b",
          "buttontext",
          "fff",
          "buttonborder",
          "fff",
          "linktext",
          "9e9eff",
          "visitedtext",
          "d0adf0");

  static {
    for (String row : DataFile.rows("colors.txt")) {
      List<String> words = Ascii.split(row);
      for (int i = 0; i < words.size(); i += 2) {
        NAMED.put(words.get(i), words.get(i + 1));
      }
    }
  }

  private Colors() {}

  /** The text's colour as 0xRRGGBB without its alpha, or -1 if it is no colour. */
  public static int toRgb(String text) {
    Color color = of(text, Device.NONE);
    return color == null ? -1 : color.toArgb() & 0xFFFFFF;
  }

  /** The text's colour, or null if it is none. */
  public static @Nullable Color of(String text, Surroundings surroundings) {
    List<Token> tokens = TokenStream.trim(Tokenizer.tokenize(text));
    return tokens.size() == 1 && ValueText.isWellFormed(tokens)
        ? of(tokens.get(0), surroundings)
        : null;
  }

  static @Nullable Color of(Token token, Surroundings surroundings) {
    return switch (token.type()) {
      case IDENT ->
          token.isIdent("currentcolor")
              ? of(surroundings.currentColor(), Device.NONE)
              : named(token.lowerValue(), surroundings);
      case ID, HASH -> hex(token.value());
      case FUNCTION -> ColorFunctions.evaluate(token, surroundings);
      default -> null;
    };
  }

  /**
   * The text of the token's colour, computed if there are surroundings, or null if it is no colour.
   */
  static @Nullable String parse(Token token, @Nullable Surroundings surroundings) {
    Color color = of(token, surroundings == null ? Device.NONE : surroundings);
    if (color == null) {
      return null;
    }
    if (surroundings == null && token.is(TokenType.IDENT)) {
      return token.lowerValue();
    }
    return surroundings == null && ColorFunctions.refersToOthers(token)
        ? ColorFunctions.asSpecified(token)
        : color.toString();
  }

  private static @Nullable Color named(String name, Surroundings surroundings) {
    String dark = IN_THE_DARK.get(name);
    return hex(dark != null && surroundings.isDark() ? dark : NAMED.getOrDefault(name, ""));
  }

  private static @Nullable Color hex(String digits) {
    int width = digits.length() > 4 ? 2 : 1;
    int count = digits.length() / width;
    if (count < 3
        || count > 4
        || count * width != digits.length()
        || !digits.chars().allMatch(Ascii::isHexDigit)) {
      return null;
    }
    double[] channels = {0, 0, 0, 1};
    for (int i = 0; i < count; i++) {
      channels[i] =
          Integer.parseInt(digits, i * width, (i + 1) * width, 16) / (width == 1 ? 15.0 : 255.0);
    }
    return new Color(ColorSpace.SRGB, true, channels);
  }
}
