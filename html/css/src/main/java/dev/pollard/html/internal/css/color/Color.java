package dev.pollard.html.internal.css.color;

import dev.pollard.dom.internal.css.CssText;
import java.util.Arrays;

/** An immutable colour: three channels of a space, and alpha. NaN stands for a missing one. */
public final class Color {
  /** The index of alpha among the channels. */
  public static final int ALPHA = 3;

  /** A colour with less chroma than this has no hue. */
  private static final double GREY = 1e-5;

  private final ColorSpace space;
  private final double[] channels;
  private final boolean legacy;

  /**
   * @param legacy whether the colour is written with {@code rgb()}, in whole numbers
   */
  public Color(ColorSpace space, boolean legacy, double... channels) {
    this.space = space;
    this.legacy = legacy;
    this.channels = channels.clone();
    if (space.hue() >= 0) {
      this.channels[space.hue()] = (channels[space.hue()] % 360 + 360) % 360;
    }
  }

  public ColorSpace space() {
    return space;
  }

  public boolean isLegacy() {
    return legacy;
  }

  /** The channel, or zero if it is missing. */
  public double get(int channel) {
    return Double.isNaN(channels[channel]) ? 0 : channels[channel];
  }

  /** The same colour in another space. A grey has no hue there. */
  public Color in(ColorSpace other) {
    if (other == space) {
      return this;
    }
    double[] base = toBase();
    double[] converted =
        fromBase(
            other,
            space.base() == other.base() ? base : other.base().fromXyz(space.base().toXyz(base)));
    return new Color(other, legacy, converted[0], converted[1], converted[2], channels[ALPHA]);
  }

  private double[] toBase() {
    return switch (space) {
      case LCH, OKLCH ->
          new double[] {
            get(0),
            get(1) * Math.cos(Math.toRadians(get(2))),
            get(1) * Math.sin(Math.toRadians(get(2)))
          };
      case HSL -> {
        double spread = get(1) / 100 * Math.min(get(2), 100 - get(2));
        yield fromHue((get(2) - spread) / 100, (get(2) + spread) / 100);
      }
      case HWB -> {
        double whole = Math.max(100, get(1) + get(2));
        yield fromHue(get(1) / whole, 1 - get(2) / whole);
      }
      default -> new double[] {get(0), get(1), get(2)};
    };
  }

  /** Each channel is at its highest within 60 degrees of its own hue, and lowest beyond 120. */
  private double[] fromHue(double lowest, double highest) {
    double[] rgb = new double[3];
    Arrays.setAll(
        rgb,
        i ->
            lowest
                + (highest - lowest)
                    * unit(2 - Math.abs(Math.IEEEremainder(get(0) - 120 * i, 360)) / 60));
    return rgb;
  }

  private static double[] fromBase(ColorSpace space, double[] c) {
    if (space.base() == space) {
      return c;
    }
    if (space.base() != ColorSpace.SRGB) {
      double chroma = Math.hypot(c[1], c[2]);
      return new double[] {
        c[0],
        chroma,
        chroma < GREY * space.whole(1) ? Double.NaN : Math.toDegrees(Math.atan2(c[2], c[1]))
      };
    }
    int top = c[0] >= Math.max(c[1], c[2]) ? 0 : c[1] >= c[2] ? 1 : 2;
    double lowest = Math.min(c[0], Math.min(c[1], c[2]));
    double chroma = c[top] - lowest;
    double hue =
        chroma < GREY
            ? Double.NaN
            : 120 * top + 60 * (c[(top + 1) % 3] - c[(top + 2) % 3]) / chroma;
    double sum = c[top] + lowest;
    return space == ColorSpace.HWB
        ? new double[] {hue, 100 * lowest, 100 * (1 - c[top])}
        : new double[] {hue, chroma < GREY ? 0 : 100 * chroma / Math.min(sum, 2 - sum), 50 * sum};
  }

  /**
   * <a href="https://drafts.csswg.org/css-color/#interpolation">Interpolates</a> between this and
   * another colour.
   *
   * @param way {@code shorter}, {@code longer}, {@code increasing} or {@code decreasing}, for a hue
   * @param opacity what the result's alpha is multiplied by
   */
  public Color mix(Color other, double share, ColorSpace through, String way, double opacity) {
    return combine(1 - share, other, share, through, way, opacity);
  }

  /** The weighted sum of two colours, in a space that has no hue. */
  public Color weighted(double own, Color other, double share, ColorSpace through) {
    return combine(own, other, share, through, "", 1);
  }

  private Color combine(
      double own, Color other, double share, ColorSpace through, String way, double opacity) {
    double[] from = in(through).channels.clone();
    double[] to = other.in(through).channels.clone();
    for (int i = 0; i <= ALPHA; i++) {
      from[i] = Double.isNaN(from[i]) ? to[i] : from[i];
      to[i] = Double.isNaN(to[i]) ? from[i] : to[i];
    }
    double fromWeight = (Double.isNaN(from[ALPHA]) ? 1 : from[ALPHA]) * own;
    double toWeight = (Double.isNaN(to[ALPHA]) ? 1 : to[ALPHA]) * share;
    double alpha = unit(fromWeight + toWeight);
    double[] mixed = {0, 0, 0, Double.isNaN(from[ALPHA]) ? Double.NaN : alpha * opacity};
    for (int i = 0; i < ALPHA; i++) {
      mixed[i] =
          i == through.hue()
              ? from[i] + share * turn(to[i] - from[i], way)
              : alpha == 0 ? 0 : (from[i] * fromWeight + to[i] * toWeight) / alpha;
    }
    return new Color(through, false, mixed);
  }

  private static double turn(double degrees, String way) {
    double otherWay = degrees > 0 ? degrees - 360 : degrees + 360;
    boolean turnsBack =
        switch (way) {
          case "longer" -> Math.abs(degrees) < 180;
          case "increasing" -> degrees < 0;
          case "decreasing" -> degrees > 0;
          default -> Math.abs(degrees) > 180;
        };
    return turnsBack ? otherWay : degrees;
  }

  /** The nearest colour that {@code rgb()} can write. */
  public Color asLegacy() {
    Color rgb = in(ColorSpace.SRGB);
    return new Color(ColorSpace.SRGB, true, rgb.get(0), rgb.get(1), rgb.get(2), rgb.get(ALPHA));
  }

  /** The nearest colour in sRGB, as 0xAARRGGBB. */
  public int toArgb() {
    Color rgb = in(ColorSpace.SRGB);
    return toByte(rgb.get(ALPHA)) << 24
        | toByte(rgb.get(0)) << 16
        | toByte(rgb.get(1)) << 8
        | toByte(rgb.get(2));
  }

  private static int toByte(double fraction) {
    return (int) Math.round(unit(fraction) * 255 + 1e-9);
  }

  private static double unit(double value) {
    return Math.max(0, Math.min(1, value));
  }

  /** The colour as browsers write it. */
  @Override
  public String toString() {
    if (legacy) {
      return legacyText();
    }
    if (space.base() == ColorSpace.SRGB && space != ColorSpace.SRGB) {
      return in(ColorSpace.SRGB).toString();
    }
    String opening =
        space.isPredefined() ? "color(" + space.cssName() + " " : space.cssName() + "(";
    return opening
        + text(0)
        + " "
        + text(1)
        + " "
        + text(2)
        + (channels[ALPHA] == 1 ? ")" : " / " + text(ALPHA) + ")");
  }

  private String text(int channel) {
    double value = channels[channel];
    // Conversions leave dust where there should be zero.
    return Double.isNaN(value)
        ? "none"
        : Math.abs(value) < 1e-7
            ? "0"
            : CssText.number(Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value)));
  }

  private String legacyText() {
    int argb = toArgb();
    String rgb = (argb >> 16 & 255) + ", " + (argb >> 8 & 255) + ", " + (argb & 255);
    int alpha = argb >>> 24;
    if (alpha == 255) {
      return "rgb(" + rgb + ")";
    }
    // Alpha is kept in a byte, and written with two decimals if they give that byte again.
    double brief = Math.round(alpha / 2.55) / 100.0;
    return "rgba("
        + rgb
        + ", "
        + CssText.number(toByte(brief) == alpha ? brief : Math.round(alpha / 0.255) / 1000.0)
        + ")";
  }
}
