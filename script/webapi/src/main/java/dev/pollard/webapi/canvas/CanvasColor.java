package dev.pollard.webapi.canvas;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.BoundedCache;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.css.color.Color;
import dev.pollard.html.internal.css.values.LooseValues;
import dev.pollard.webapi.paint.Argb;
import dev.pollard.webapi.paint.Brush;
import dev.pollard.webidl.internal.Ascii;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A colour.
 *
 * @param argb in sRGB, not premultiplied
 * @param text the <a
 *     href="https://html.spec.whatwg.org/#serialisation-of-a-color">serialization</a>
 */
record CanvasColor(int argb, String text) implements Style {
  static final CanvasColor BLACK = new CanvasColor(Argb.BLACK, "#000000");
  static final CanvasColor TRANSPARENT = new CanvasColor(0, "rgba(0, 0, 0, 0)");

  /** Charts set the same few colours again for every shape. */
  private static final BoundedCache<String, CanvasColor> PARSED = new BoundedCache<>(1000);

  private static final int MAX_CACHED_LENGTH = 100;

  /** The colour that CSS text names, or null. The canvas gives {@code currentcolor} its meaning. */
  static @Nullable CanvasColor parse(String text, @Nullable Element canvas) {
    CanvasColor known = PARSED.get(text);
    if (known != null) {
      return known;
    }
    boolean relative = Ascii.toLower(text).contains("currentcolor");
    String current =
        relative && canvas != null && canvas.isConnected()
            ? Styles.computed(canvas).getPropertyValue("color")
            : "black";
    Color parsed = LooseValues.color(text, current);
    if (parsed == null) {
      return null;
    }
    int argb = parsed.toArgb();
    boolean asHex = parsed.isLegacy() && argb >>> 24 == 255;
    CanvasColor color =
        new CanvasColor(
            argb, asHex ? "#" + HexFormat.of().toHexDigits(argb).substring(2) : parsed.toString());
    return relative || text.length() > MAX_CACHED_LENGTH ? color : PARSED.put(text, color);
  }

  @Override
  public Brush toBrush(boolean smooth) {
    return new Brush.Solid(Argb.premultiply(argb));
  }
}
