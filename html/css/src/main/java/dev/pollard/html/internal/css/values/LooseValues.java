package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.color.Color;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes CSS values that stand outside any style sheet, as those of a canvas do. */
public final class LooseValues {
  private LooseValues() {}

  private record Loose(double fontSize, Device device, String currentColor)
      implements Surroundings {
    @Override
    public double fontUnit(String unit, boolean ofRoot) {
      return (ofRoot ? Device.FONT_SIZE : fontSize) * Surroundings.usualShare(unit);
    }

    @Override
    public double viewport(boolean horizontal) {
      return device.viewport(horizontal);
    }

    @Override
    public String resolveUrl(String url) {
      return url;
    }
  }

  /** The pixels of a length, or NaN if the text is something else, such as a percentage. */
  public static double pixels(String text, double fontSize, Device device) {
    List<Token> tokens = TokenStream.trim(Tokenizer.tokenize(text));
    Quantity length =
        tokens.size() == 1 && ValueText.isWellFormed(tokens)
            ? NumericType.evaluate(tokens.get(0), new Loose(fontSize, device, ""), Map.of())
            : null;
    boolean isLength =
        length != null
            && (length.unit().equals("px") || (length.unit().isEmpty() && length.amount() == 0));
    return length != null && isLength ? length.amount() : Double.NaN;
  }

  /** The text's colour, or null if it is none. */
  public static @Nullable Color color(String text, String currentColor) {
    return Colors.of(text, new Loose(Device.FONT_SIZE, Device.NONE, currentColor));
  }
}
