package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.html.internal.css.color.Color;
import dev.pollard.html.internal.css.color.ColorSpace;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out {@code rgb()}, {@code oklch()}, {@code color-mix()} and the other colour functions. */
final class ColorFunctions {
  private static final Set<String> WAYS_AROUND =
      Set.of("shorter", "longer", "increasing", "decreasing");

  /** A colour in a mixture, with its percentage or NaN. */
  private record Ingredient(Color color, double percent) {}

  private final Surroundings surroundings;
  private final TokenStream in;
  private final Map<String, Double> originChannels = new HashMap<>();

  private ColorFunctions(Token function, Surroundings surroundings) {
    this.surroundings = surroundings;
    in = new TokenStream(TokenStream.withoutWhitespace(function.children()));
  }

  /** The function's colour, or null if it is invalid. */
  static @Nullable Color evaluate(Token function, Surroundings surroundings) {
    ColorFunctions reader = new ColorFunctions(function, surroundings);
    Color color =
        switch (function.lowerValue()) {
          case "color-mix" -> reader.mixture();
          case "light-dark" -> reader.byScheme();
          case "rgb", "rgba" -> reader.fromChannels(ColorSpace.SRGB, 255);
          case "hsl", "hsla" -> reader.fromChannels(ColorSpace.HSL, 1);
          case "hwb", "lab", "lch", "oklab", "oklch", "color" ->
              reader.fromChannels(ColorSpace.named(function.lowerValue()), 1);
          default -> null;
        };
    return reader.in.atEnd() ? color : null;
  }

  /** Whether the token is a function of other colours, whose specified value keeps its form. */
  static boolean refersToOthers(Token token) {
    return token.isFunction("color-mix")
        || token.isFunction("light-dark")
        || new TokenStream(TokenStream.trim(token.children())).peek().isIdent("from");
  }

  /** The canonical text of such a function. */
  static String asSpecified(Token function) {
    List<String> words = new ArrayList<>();
    for (Token token : TokenStream.withoutWhitespace(function.children())) {
      String color = Colors.parse(token, null);
      words.add(
          color != null
              ? color
              : token.isIdent("xyz") ? "xyz-d65" : Ascii.toLower(ValueText.of(token, null)));
    }
    String name = function.lowerValue().replaceFirst("^(rgb|hsl)a$", "$1");
    return name + "(" + ValueText.join(words).replace(" shorter hue", "") + ")";
  }

  private @Nullable Color byScheme() {
    Color light = Colors.of(in.next(), surroundings);
    Color dark = in.skipDelim(',') ? Colors.of(in.next(), surroundings) : null;
    return light == null || dark == null ? null : surroundings.isDark() ? dark : light;
  }

  private @Nullable Color mixture() {
    boolean named = in.skipIdent("in");
    ColorSpace space =
        !named
            ? ColorSpace.OKLAB
            : in.peek().is(TokenType.IDENT) ? ColorSpace.named(in.next().lowerValue()) : null;
    String way = "shorter";
    if (space != null
        && space.hue() >= 0
        && in.peek().is(TokenType.IDENT)
        && in.peek(1).isIdent("hue")) {
      way = in.next().lowerValue();
      in.next();
    }
    Ingredient first = !named || in.skipDelim(',') ? ingredient() : null;
    Ingredient second = in.skipDelim(',') ? ingredient() : null;
    if (space == null || first == null || second == null || !WAYS_AROUND.contains(way)) {
      return null;
    }
    double ofFirst =
        !Double.isNaN(first.percent)
            ? first.percent
            : Double.isNaN(second.percent) ? 50 : 100 - second.percent;
    double ofSecond = Double.isNaN(second.percent) ? 100 - ofFirst : second.percent;
    double total = ofFirst + ofSecond;
    return first.color.mix(
        second.color, total == 0 ? 0.5 : ofSecond / total, space, way, Math.min(1, total / 100));
  }

  private @Nullable Ingredient ingredient() {
    double percent = percentage();
    Color color = Colors.of(in.next(), surroundings);
    percent = Double.isNaN(percent) ? percentage() : percent;
    return color == null || percent < 0 || percent > 100 ? null : new Ingredient(color, percent);
  }

  /** Takes a percentage if one is next, and otherwise gives NaN. */
  private double percentage() {
    Quantity quantity = NumericType.evaluate(in.peek(), surroundings, Map.of());
    if (quantity == null || !quantity.unit().equals("%")) {
      return Double.NaN;
    }
    return in.next().is(TokenType.FUNCTION)
        ? Math.max(0, Math.min(100, quantity.amount()))
        : quantity.amount();
  }

  /**
   * Reads three channels and alpha.
   *
   * @param named null if the arguments name the space
   * @param scale what a channel's number is divided by
   */
  private @Nullable Color fromChannels(@Nullable ColorSpace named, double scale) {
    boolean relative = in.skipIdent("from");
    Color origin = relative ? Colors.of(in.next(), surroundings) : null;
    ColorSpace space =
        named != null
            ? named
            : in.peek().is(TokenType.IDENT) ? ColorSpace.named(in.next().lowerValue()) : null;
    if (space == null || (named == null && !space.isPredefined()) || (relative && origin == null)) {
      return null;
    }
    double[] channels = {0, 0, 0, 1};
    if (origin != null) {
      Color converted = origin.in(space);
      for (int i = 0; i < Color.ALPHA; i++) {
        originChannels.put(space.channels().substring(i, i + 1), converted.get(i) * scale);
      }
      channels[Color.ALPHA] = origin.get(Color.ALPHA);
      originChannels.put("alpha", origin.get(Color.ALPHA));
    }
    boolean legacy = !relative && named != null && space.base() == ColorSpace.SRGB;
    boolean commas = legacy && space != ColorSpace.HWB && in.peek(1).isDelim(',');
    List<String> units = new ArrayList<>();
    for (int i = 0;
        i < Color.ALPHA || (i == Color.ALPHA && in.skipDelim(commas ? ',' : '/'));
        i++) {
      Quantity value =
          i == 0 || i == Color.ALPHA || !commas || in.skipDelim(',')
              ? channel(i == space.hue(), !commas)
              : null;
      if (value == null) {
        return null;
      }
      units.add(value.unit());
      double whole = i == Color.ALPHA ? 1 : space.whole(i);
      channels[i] =
          clamp(
              space,
              i,
              value.unit().equals("%")
                  ? value.amount() * whole / 100
                  : value.amount() / (i == Color.ALPHA ? 1 : scale),
              legacy);
    }
    // With commas, the channels are all numbers or all percentages.
    String shared = space == ColorSpace.HSL ? "%" : units.get(0);
    return commas && !(units.get(1).equals(shared) && units.get(2).equals(shared))
        ? null
        : new Color(space, legacy, channels);
  }

  /** The next channel, with an amount of NaN for {@code none}; null if it is invalid. */
  private @Nullable Quantity channel(boolean isHue, boolean mayBeMissing) {
    if (in.skipIdent("none")) {
      return mayBeMissing ? new Quantity(Double.NaN, "") : null;
    }
    Quantity value = NumericType.evaluate(in.next(), surroundings, originChannels);
    if (value == null || !(value.unit().isEmpty() || value.unit().equals(isHue ? "deg" : "%"))) {
      return null;
    }
    return Double.isNaN(value.amount()) || (isHue && Double.isInfinite(value.amount()))
        ? value.with(0)
        : value;
  }

  private static double clamp(ColorSpace space, int channel, double value, boolean legacy) {
    boolean ofLab = space.base() == ColorSpace.LAB || space.base() == ColorSpace.OKLAB;
    if (channel == Color.ALPHA
        || (ofLab && channel == 0)
        || (legacy && channel != space.hue() && space != ColorSpace.HWB)) {
      return Math.max(0, Math.min(channel == Color.ALPHA ? 1 : space.whole(channel), value));
    }
    return (ofLab && channel == 1 && space.hue() >= 0) || (legacy && channel != space.hue())
        ? Math.max(0, value)
        : value;
  }
}
