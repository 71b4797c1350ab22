package dev.pollard.html.internal.images;

import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.webidl.internal.Ascii;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The size of a picture in pixels, read from the start of its file. */
public record ImageSize(int width, int height) {
  private static final Pattern VIEW_BOX =
      Pattern.compile("\\sviewBox=[\"']\\s*+(?:[^\\s,]++[\\s,]++){2}([\\d.]++)[\\s,]++([\\d.]++)");
  private static final Pattern SVG_TAG = Pattern.compile("<svg\\s[^<>]*+");

  /** The size of a PNG, GIF, JPEG, WebP, AVIF, BMP, ICO or SVG file; null for anything else. */
  public static @Nullable ImageSize of(byte[] file) {
    try {
      ImageSize size = read(file);
      return size == null || size.width < 0 || size.height < 0 ? null : size;
    } catch (IndexOutOfBoundsException cutShort) {
      return null;
    }
  }

  private static @Nullable ImageSize read(byte[] file) {
    String head = new String(file, 0, Math.min(file.length, 4096), StandardCharsets.ISO_8859_1);
    ByteBuffer big = ByteBuffer.wrap(file);
    ByteBuffer little = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    if (head.startsWith("\u0089PNG\r\n")) {
      return new ImageSize(big.getInt(16), big.getInt(20));
    } else if (head.startsWith("GIF8")) {
      return new ImageSize(little.getChar(6), little.getChar(8));
    } else if (head.startsWith("\u00ff\u00d8\u00ff")) {
      ImageSize stored = jpeg(big);
      return Orientation.of(file).transposed()
          ? new ImageSize(/* width= */ stored.height, /* height= */ stored.width)
          : stored;
    } else if (head.startsWith("RIFF") && head.startsWith("WEBPVP8", 8)) {
      return webp(little);
    } else if (head.startsWith("ftypavi", 4) && head.contains("ispe")) {
      int box = head.indexOf("ispe");
      return new ImageSize(big.getInt(box + 8), big.getInt(box + 12));
    } else if (head.startsWith("BM")) {
      return new ImageSize(little.getInt(18), Math.abs(little.getInt(22)));
    } else if (head.startsWith("\0\0\1\0")) {
      return new ImageSize(iconSide(file[6]), iconSide(file[7]));
    }
    Matcher svg = SVG_TAG.matcher(head);
    return svg.find() && !Ascii.toLower(head.substring(0, svg.start())).contains("<html")
        ? svg(svg.group())
        : null;
  }

  private static ImageSize jpeg(ByteBuffer file) {
    int segment = 2;
    while (true) {
      int marker = Byte.toUnsignedInt(file.get(segment + 1));
      // C0 to CF start a frame, but for C4, C8 and CC.
      if (marker >> 4 == 0xC && (marker == 0xC0 || marker % 4 != 0)) {
        return new ImageSize(file.getChar(segment + 7), file.getChar(segment + 5));
      }
      segment += marker == 0xFF ? 1 : 2 + file.getChar(segment + 2);
    }
  }

  private static ImageSize webp(ByteBuffer file) {
    return switch (file.get(15)) {
      case 'L' ->
          new ImageSize((file.getInt(21) & 0x3FFF) + 1, ((file.getInt(21) >> 14) & 0x3FFF) + 1);
      case 'X' -> new ImageSize((file.getInt(23) >>> 8) + 1, (file.getInt(26) >>> 8) + 1);
      default -> new ImageSize(file.getChar(26) & 0x3FFF, file.getChar(28) & 0x3FFF);
    };
  }

  private static int iconSide(byte stored) {
    return stored == 0 ? 256 : Byte.toUnsignedInt(stored);
  }

  /**
   * A side that is not given follows from the other by the view box, or from a room of 300 by 150.
   */
  private static ImageSize svg(String tag) {
    Matcher box = VIEW_BOX.matcher(tag);
    double ratio =
        box.find()
            ? Numbers.parseFloat(box.group(1)).orElse(0)
                / Numbers.parseFloat(box.group(2)).orElse(0)
            : 0;
    if (!(ratio > 0 && Double.isFinite(ratio))) {
      return new ImageSize(svgSide(tag, "width", 300), svgSide(tag, "height", 150));
    }
    int height = svgSide(tag, "height", 0);
    int width =
        svgSide(
            tag,
            "width",
            (int) Math.round(height > 0 ? height * ratio : Math.min(300, 150 * ratio)));
    return new ImageSize(width, height > 0 ? height : (int) Math.round(width / ratio));
  }

  private static int svgSide(String tag, String name, int fallback) {
    Matcher side = Pattern.compile("\\s" + name + "=[\"']([\\d.]++)(?:px)?[\"']").matcher(tag);
    return side.find() ? Numbers.parseNonNegative(side.group(1)).orElse(fallback) : fallback;
  }
}
