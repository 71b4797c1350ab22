package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Surroundings;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;

/** The computed size and weight of a font. */
final class FontValues {
  private static final Longhand SIZE = PropertyTable.longhand("font-size");
  private static final Longhand WEIGHT = PropertyTable.longhand("font-weight");

  private static final List<String> SIZE_NAMES =
      Ascii.split("xx-small x-small small medium large x-large xx-large xxx-large");
  private static final int[] SIZES = {9, 10, 13, 16, 18, 24, 32, 48};
  private static final int[] MONOSPACE_SIZES = {9, 10, 12, 13, 16, 20, 26, 39};

  private static final double SIZE_STEP = 1.2;
  private static final double MONOSPACE_SCALE = 13 / 16.0;

  /** Browsers allow no larger text. */
  private static final double MAX_SIZE = 10_000;

  private FontValues() {}

  static String size(String value, Surroundings around) {
    int named = SIZE_NAMES.indexOf(value);
    double size =
        switch (value) {
          case "larger" -> around.fontUnit("em", false) * SIZE_STEP;
          case "smaller" -> around.fontUnit("em", false) / SIZE_STEP;
          case "math" -> around.fontUnit("em", false);
          default ->
              named >= 0
                  ? SIZES[named]
                  : new Value(value)
                      .resolve(value.contains("%") ? around.fontUnit("em", false) : 0);
        };
    return ComputedValues.pixels(Math.min(size, MAX_SIZE));
  }

  /** Browsers set {@code monospace} smaller than other text, unless the page has chosen a size. */
  static Value fitToFamily(ComputedStyle style, Value size, String specified) {
    boolean relative =
        specified.endsWith("%")
            || specified.endsWith("er")
            || (specified.endsWith("em") && !specified.endsWith("rem"));
    ComputedStyle parent = style.parent();
    if (relative) {
      style.inherited(SIZE);
    }
    double scaleSoFar = relative && parent != null ? parent.inheritable().fontScale : 1;
    int named = SIZE_NAMES.indexOf(specified.equals("initial") ? "medium" : specified);
    if (Double.isNaN(scaleSoFar) || (!relative && named < 0)) {
      return size;
    }
    double scale = style.value("font-family").equals("monospace") ? MONOSPACE_SCALE : 1;
    if (style.inheritable() == style) {
      style.fontScale = scale;
    }
    return scale == scaleSoFar
        ? size
        : new Value(
            ComputedValues.pixels(
                relative ? size.number() * scale / scaleSoFar : MONOSPACE_SIZES[named]));
  }

  static String weight(String value, ComputedStyle style) {
    if (!value.equals("bolder") && !value.equals("lighter")) {
      return value.equals("normal") ? "400" : value.equals("bold") ? "700" : value;
    }
    Value inherited = style.inherited(WEIGHT);
    double weight = inherited == null ? 400 : inherited.number();
    if (value.equals("bolder")) {
      return weight < 350 ? "400" : weight < 550 ? "700" : CssText.number(Math.max(900, weight));
    }
    return weight < 550 ? CssText.number(Math.min(100, weight)) : weight < 750 ? "400" : "700";
  }
}
