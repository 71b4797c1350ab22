package dev.pollard.html.internal.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.HexFormat;

/** Reads and writes escapes such as {@code %2F}. {@link PercentEncodeSet} says where they go. */
public final class PercentEncoding {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private PercentEncoding() {}

  /** The bytes that the text stands for. A percent sign that starts no escape stays. */
  public static byte[] decode(String text) {
    return decode(text.getBytes(UTF_8));
  }

  /** What the text stands for, read as UTF-8. */
  public static String decodeToString(String text) {
    return text.indexOf('%') < 0 ? text : Encoding.UTF_8.decodeKeepingBom(decode(text));
  }

  static byte[] decode(byte[] bytes) {
    byte[] out = new byte[bytes.length];
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      int b = bytes[i];
      if (b == '%' && i + 2 < bytes.length && areHexDigits(bytes[i + 1], bytes[i + 2])) {
        b = HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]);
        i += 2;
      }
      out[length++] = (byte) b;
    }
    return Arrays.copyOf(out, length);
  }

  static void appendEscaped(byte b, StringBuilder out) {
    HEX.toHexDigits(out.append('%'), b);
  }

  /** Escapes what a part of a URL may hold and a part of a {@code URI} may not. */
  static String escapeForUri(String part) {
    StringBuilder out = new StringBuilder(part.length());
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      boolean startsEscape =
          i + 2 < part.length() && areHexDigits(part.charAt(i + 1), part.charAt(i + 2));
      if (c == '%' ? !startsEscape : " \"#<>[\\]^`{|}".indexOf(c) >= 0) {
        appendEscaped((byte) c, out);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static boolean areHexDigits(int first, int second) {
    return Ascii.isHexDigit(first) && Ascii.isHexDigit(second);
  }
}
