package dev.pollard.webapi.paint;

/** Arithmetic on colours that are packed as 0xAARRGGBB. */
public final class Argb {
  public static final int BLACK = 0xFF000000;

  private Argb() {}

  public static int of(int alpha, int red, int green, int blue) {
    return alpha << 24 | red << 16 | green << 8 | blue;
  }

  /** Multiplies the colour's channels by its alpha. */
  public static int premultiply(int color) {
    return scale(color | BLACK, color >>> 24);
  }

  /** The opposite of {@link #premultiply}, as far as rounding allows. */
  public static int unpremultiply(int color) {
    int alpha = color >>> 24;
    if (alpha == 0 || alpha == 255) {
      return color;
    }
    int plain = alpha << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      plain |= Math.min(255, ((color >> shift & 255) * 255 + alpha / 2) / alpha) << shift;
    }
    return plain;
  }

  /** Multiplies all four channels by {@code amount / 255}, two channels at a time. */
  static int scale(int color, int amount) {
    int even = (color & 0xFF00FF) * amount + 0x800080;
    int odd = (color >>> 8 & 0xFF00FF) * amount + 0x800080;
    return ((even + (even >>> 8 & 0xFF00FF)) >>> 8 & 0xFF00FF)
        | ((odd + (odd >>> 8 & 0xFF00FF)) & 0xFF00FF00);
  }

  /** The colour that lies a share of the way from one colour to another. */
  static int mix(int from, int to, double share) {
    if (from == to || share == 0) {
      return from;
    }
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int start = from >> shift & 255;
      mixed |= (int) (start + ((to >> shift & 255) - start) * share + 0.5) << shift;
    }
    return mixed;
  }
}
