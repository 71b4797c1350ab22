package dev.pollard.webapi.paint;

import dev.pollard.webidl.internal.Ascii;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The <a href="https://drafts.fxtf.org/compositing/">ways to put a colour onto another</a>. */
public enum Compositing {
  SOURCE_OVER,
  SOURCE_IN,
  SOURCE_OUT,
  SOURCE_ATOP,
  DESTINATION_OVER,
  DESTINATION_IN,
  DESTINATION_OUT,
  DESTINATION_ATOP,
  LIGHTER,
  COPY,
  XOR,
  CLEAR,
  MULTIPLY,
  SCREEN,
  OVERLAY,
  DARKEN,
  LIGHTEN,
  COLOR_DODGE,
  COLOR_BURN,
  HARD_LIGHT,
  SOFT_LIGHT,
  DIFFERENCE,
  EXCLUSION,
  HUE,
  SATURATION,
  COLOR,
  LUMINOSITY;

  private final String keyword = Ascii.toLower(name()).replace('_', '-');

  /** The way that a keyword such as {@code source-over} names, or null. */
  public static @Nullable Compositing named(String keyword) {
    return Stream.of(values()).filter(each -> each.keyword.equals(keyword)).findAny().orElse(null);
  }

  public String keyword() {
    return keyword;
  }

  /** Whether a transparent source changes the backdrop, so that pixels outside a shape change. */
  boolean reachesOutside() {
    return switch (this) {
      case SOURCE_IN, SOURCE_OUT, DESTINATION_IN, DESTINATION_ATOP, COPY -> true;
      default -> false;
    };
  }

  /** Combines two premultiplied colours. */
  int apply(int source, int backdrop) {
    int sourceAlpha = source >>> 24;
    int backdropAlpha = backdrop >>> 24;
    return switch (this) {
      case SOURCE_OVER -> source + Argb.scale(backdrop, 255 - sourceAlpha);
      case SOURCE_IN -> Argb.scale(source, backdropAlpha);
      case SOURCE_OUT -> Argb.scale(source, 255 - backdropAlpha);
      case SOURCE_ATOP -> sum(source, backdropAlpha, backdrop, 255 - sourceAlpha);
      case DESTINATION_OVER -> backdrop + Argb.scale(source, 255 - backdropAlpha);
      case DESTINATION_IN -> Argb.scale(backdrop, sourceAlpha);
      case DESTINATION_OUT -> Argb.scale(backdrop, 255 - sourceAlpha);
      case DESTINATION_ATOP -> sum(source, 255 - backdropAlpha, backdrop, sourceAlpha);
      case LIGHTER -> sum(source, 255, backdrop, 255);
      case COPY -> source;
      case XOR -> sum(source, 255 - backdropAlpha, backdrop, 255 - sourceAlpha);
      case CLEAR -> 0;
      default -> SOURCE_OVER.apply(Blending.blend(this, source, backdrop), backdrop);
    };
  }

  private static int sum(int source, int sourceShare, int backdrop, int backdropShare) {
    int sum = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int channel =
          (source >> shift & 255) * sourceShare + (backdrop >> shift & 255) * backdropShare;
      sum |= Math.min(255, (channel + 127) / 255) << shift;
    }
    return sum;
  }
}
