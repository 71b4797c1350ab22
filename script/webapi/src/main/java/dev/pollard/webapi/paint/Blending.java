package dev.pollard.webapi.paint;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The <a href="https://drafts.fxtf.org/compositing/#blending">blend modes</a>' formulas. */
final class Blending {
  private Blending() {}

  /** The premultiplied source, with its colour changed by the backdrop that it will cover. */
  static int blend(Compositing mode, int source, int backdrop) {
    double[] top = channels(source);
    double[] under = channels(backdrop);
    double[] blended =
        switch (mode) {
          case HUE -> withLuminosity(withSaturation(top, saturation(under)), luminosity(under));
          case SATURATION ->
              withLuminosity(withSaturation(under, saturation(top)), luminosity(under));
          case COLOR -> withLuminosity(top, luminosity(under));
          case LUMINOSITY -> withLuminosity(under, luminosity(top));
          default ->
              IntStream.range(0, 3).mapToDouble(i -> channel(mode, top[i], under[i])).toArray();
        };
    double share = (backdrop >>> 24) / 255.0;
    int color = source >>> 24;
    for (int i = 0; i < 3; i++) {
      color = color << 8 | (int) Math.round(255 * (top[i] + (blended[i] - top[i]) * share));
    }
    return Argb.premultiply(color);
  }

  private static double channel(Compositing mode, double top, double under) {
    return switch (mode) {
      case MULTIPLY -> top * under;
      case SCREEN -> top + under - top * under;
      case OVERLAY -> hardLight(under, top);
      case DARKEN -> Math.min(top, under);
      case LIGHTEN -> Math.max(top, under);
      case COLOR_DODGE -> under == 0 ? 0 : Math.min(1, under / (1 - top));
      case COLOR_BURN -> under == 1 ? 1 : 1 - Math.min(1, (1 - under) / top);
      case HARD_LIGHT -> hardLight(top, under);
      case SOFT_LIGHT -> softLight(top, under);
      case DIFFERENCE -> Math.abs(top - under);
      case EXCLUSION -> top + under - 2 * top * under;
      default -> throw new IllegalArgumentException(mode + " does not blend channel by channel");
    };
  }

  private static double hardLight(double light, double lit) {
    return light <= 0.5 ? 2 * light * lit : 1 - 2 * (1 - light) * (1 - lit);
  }

  private static double softLight(double top, double under) {
    if (top <= 0.5) {
      return under - (1 - 2 * top) * under * (1 - under);
    }
    double lightest = under <= 0.25 ? ((16 * under - 12) * under + 4) * under : Math.sqrt(under);
    return under + (2 * top - 1) * (lightest - under);
  }

  private static double luminosity(double[] rgb) {
    return 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2];
  }

  private static double[] withLuminosity(double[] rgb, double wanted) {
    double now = luminosity(rgb);
    double darkest = min(rgb) - now;
    double lightest = max(rgb) - now;
    double spread =
        wanted + darkest < 0
            ? wanted / -darkest
            : wanted + lightest > 1 ? (1 - wanted) / lightest : 1;
    return DoubleStream.of(rgb).map(each -> wanted + (each - now) * spread).toArray();
  }

  private static double saturation(double[] rgb) {
    return max(rgb) - min(rgb);
  }

  private static double[] withSaturation(double[] rgb, double wanted) {
    double factor = saturation(rgb) == 0 ? 0 : wanted / saturation(rgb);
    return DoubleStream.of(rgb).map(each -> (each - min(rgb)) * factor).toArray();
  }

  private static double min(double[] rgb) {
    return Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
  }

  private static double max(double[] rgb) {
    return Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
  }

  private static double[] channels(int premultiplied) {
    int color = Argb.unpremultiply(premultiplied);
    return new double[] {
      (color >> 16 & 255) / 255.0, (color >> 8 & 255) / 255.0, (color & 255) / 255.0
    };
  }
}
