package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads <a href="https://drafts.csswg.org/css-color/">colours</a> and writes them as browsers do.
 */
public final class Colors {
  private static final Map<String, String> NAMED = new HashMap<>();

  /** Functions whose colours lie outside sRGB or depend on others, and so keep their form. */
  private static final Set<String> KEPT_AS_WRITTEN =
      Set.of("lab", "lch", "oklab", "oklch", "color", "color-mix", "light-dark");

  static {
    for (String row : DataFile.rows("colors.txt")) {
      List<String> words = Ascii.split(row);
      for (int i = 0; i < words.size(); i += 2) {
        NAMED.put(words.get(i), words.get(i + 1));
      }
    }
  }

  private Colors() {}

  /** The text's colour as 0xRRGGBB without its alpha, or -1 if it is no colour in sRGB. */
  public static int toRgb(String text) {
    List<Token> tokens = TokenStream.trim(Tokenizer.tokenize(text));
    boolean single = tokens.size() == 1 && ValueText.isWellFormed(tokens);
    String color = single ? parse(tokens.get(0), Device.NONE) : null;
    if (color == null || !color.startsWith("rgb") || color.contains("from")) {
      return -1;
    }
    return Tokenizer.tokenize(color).get(0).children().stream()
        .filter(token -> token.is(TokenType.NUMBER))
        .limit(3)
        .mapToInt(token -> (int) token.number())
        .reduce(0, (rgb, channel) -> rgb << 8 | channel);
  }

  /** The token's colour, computed if there are surroundings, or null if it is no colour. */
  static @Nullable String parse(Token token, @Nullable Surroundings surroundings) {
    String name = token.lowerValue();
    if (token.isIdent("currentcolor")) {
      return surroundings == null ? name : surroundings.currentColor();
    }
    return switch (token.type()) {
      case IDENT -> {
        String digits = NAMED.get(name);
        yield digits == null ? null : surroundings == null ? name : hex(digits);
      }
      case ID, HASH -> hex(name);
      case FUNCTION -> function(token, surroundings);
      default -> null;
    };
  }

  private static @Nullable String hex(String digits) {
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
    return serialize(channels);
  }

  private static @Nullable String function(Token function, @Nullable Surroundings surroundings) {
    String name = function.lowerValue();
    List<Token> arguments = TokenStream.withoutWhitespace(function.children());
    boolean srgb = Set.of("rgb", "rgba", "hsl", "hsla", "hwb").contains(name);
    if (arguments.isEmpty() || (!srgb && !KEPT_AS_WRITTEN.contains(name))) {
      return null;
    }
    if (name.equals("light-dark") && surroundings != null) {
      return parse(arguments.get(0), surroundings);
    }
    if (!srgb || arguments.get(0).isIdent("from")) {
      return ValueText.of(function, surroundings);
    }
    List<Token> values = channelTokens(arguments);
    double[] channels = {0, 0, 0, 1};
    for (int i = 0; i < values.size(); i++) {
      boolean rgb = name.startsWith("rgb");
      channels[i] =
          !rgb && i == 0
              ? hue(values.get(i))
              : fraction(values.get(i), i == 3 ? 1 : rgb ? 255 : 100);
    }
    if (values.isEmpty() || Arrays.stream(channels).anyMatch(Double::isNaN)) {
      return null;
    }
    return serialize(
        name.startsWith("rgb")
            ? channels
            : name.equals("hwb") ? fromHwb(channels) : fromHsl(channels));
  }

  /** The three or four values, or none if their separators follow neither syntax. */
  private static List<Token> channelTokens(List<Token> arguments) {
    StringBuilder shape = new StringBuilder();
    for (Token token : arguments) {
      shape.append(token.is(TokenType.DELIM) ? token.value() : "v");
    }
    boolean valid = Set.of("vvv", "vvv/v", "v,v,v", "v,v,v,v").contains(shape.toString());
    return valid
        ? arguments.stream().filter(token -> !token.is(TokenType.DELIM)).toList()
        : List.of();
  }

  private static double fraction(Token token, double whole) {
    Quantity value = token.isIdent("none") ? Quantity.of(0, "") : Quantity.parse(token, null);
    if (value == null || !(value.isOnly("") || value.isOnly("%"))) {
      return Double.NaN;
    }
    return Math.max(0, Math.min(1, value.amount("") / whole + value.amount("%") / 100));
  }

  private static double hue(Token token) {
    Quantity value = token.isIdent("none") ? Quantity.of(0, "") : Quantity.parse(token, null);
    if (value == null || !(value.isOnly("") || value.isA("angle"))) {
      return Double.NaN;
    }
    String unit = value.terms().firstKey();
    double degrees = value.amount("") + Quantity.canonical(value.amount(unit), unit).amount("deg");
    return (degrees % 360 + 360) % 360;
  }

  private static double[] fromHsl(double[] hsl) {
    double chroma = 2 * hsl[1] * Math.min(hsl[2], 1 - hsl[2]);
    return fromHue(hsl[0], hsl[2] - chroma / 2, hsl[2] + chroma / 2, hsl[3]);
  }

  private static double[] fromHwb(double[] hwb) {
    double scale = Math.max(1, hwb[1] + hwb[2]);
    return fromHue(hwb[0], hwb[1] / scale, 1 - hwb[2] / scale, hwb[3]);
  }

  /** Each channel is at its highest within 60 degrees of its own hue, and lowest beyond 120. */
  private static double[] fromHue(double hue, double lowest, double highest, double alpha) {
    double[] channels = {0, 0, 0, alpha};
    for (int i = 0; i < 3; i++) {
      double distance = Math.abs(Math.IEEEremainder(hue - 120 * i, 360));
      channels[i] = lowest + (highest - lowest) * Math.max(0, Math.min(1, 2 - distance / 60));
    }
    return channels;
  }

  private static String serialize(double[] channels) {
    String rgb = toByte(channels[0]) + ", " + toByte(channels[1]) + ", " + toByte(channels[2]);
    long alpha = toByte(channels[3]);
    if (alpha == 255) {
      return "rgb(" + rgb + ")";
    }
    // Alpha is kept in a byte, and written with two decimals if they give that byte again.
    double brief = Math.round(alpha / 2.55) / 100.0;
    double shown = toByte(brief) == alpha ? brief : Math.round(alpha / 0.255) / 1000.0;
    return "rgba(" + rgb + ", " + CssText.number(shown) + ")";
  }

  private static long toByte(double fraction) {
    return Math.round(fraction * 255 + 1e-9);
  }
}
