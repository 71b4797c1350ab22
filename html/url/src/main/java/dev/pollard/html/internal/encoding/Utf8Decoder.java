package dev.pollard.html.internal.encoding;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The <a href="https://encoding.spec.whatwg.org/#utf-8-decoder">UTF-8 decoder</a>. */
final class Utf8Decoder extends Decoder {
  private static final int PIECE = 1024;

  private int codePoint;
  private int missing;
  private int lowest;
  private int highest;

  /**
   * Decodes the bytes from {@code start} on, in pieces. The JDK copies a piece that is all ASCII at
   * once, but steps through the whole of any other, and most of a page is ASCII.
   */
  static String decodeAll(byte[] bytes, int start) {
    List<String> pieces = new ArrayList<>();
    for (int from = start, to; from < bytes.length; from = to) {
      to = from + Math.min(PIECE, bytes.length - from);
      while (to < bytes.length && isTrail(bytes[to])) {
        to++;
      }
      String piece = new String(bytes, from, to - from, StandardCharsets.UTF_8);
      // The JDK differs only in how many U+FFFD bad bytes give.
      pieces.add(
          piece.indexOf(REPLACEMENT) < 0
              ? piece
              : new Utf8Decoder().decode(Arrays.copyOfRange(bytes, from, to), 0, true));
    }
    return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
  }

  /** Whether the bytes are valid UTF-8 and not all ASCII. */
  static boolean isEvident(byte[] bytes) {
    boolean beyondAscii = false;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] >= 0) {
        continue;
      }
      beyondAscii = true;
      int lead = bytes[i] & 0xFF;
      int trails = trailCount(lead);
      if (trails == 0 || i + trails >= bytes.length) {
        return false;
      }
      for (int n = 0; n < trails; n++) {
        int trail = bytes[++i] & 0xFF;
        if (trail < lowestAfter(lead) || trail > highestAfter(lead)) {
          return false;
        }
        lead = trail;
      }
    }
    return beyondAscii;
  }

  private static boolean isTrail(byte b) {
    return (b & 0xC0) == 0x80;
  }

  private static int trailCount(int lead) {
    return lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  }

  /** Rules out overlong forms. */
  private static int lowestAfter(int b) {
    return b == 0xE0 ? 0xA0 : b == 0xF0 ? 0x90 : 0x80;
  }

  /** Rules out surrogates and numbers past Unicode. */
  private static int highestAfter(int b) {
    return b == 0xED ? 0x9F : b == 0xF4 ? 0x8F : 0xBF;
  }

  @Override
  void accept(int b) {
    if (missing > 0 && (b < lowest || b > highest)) {
      missing = 0;
      error();
    }
    if (missing > 0) {
      codePoint = codePoint << 6 | (b & 0x3F);
      if (--missing == 0) {
        emit(codePoint);
      }
    } else if (b < 0x80) {
      emit(b);
    } else {
      missing = trailCount(b);
      codePoint = b & (0x3F >> missing);
      if (missing == 0) {
        error();
      }
    }
    lowest = lowestAfter(b);
    highest = highestAfter(b);
  }

  @Override
  void finish() {
    if (missing > 0) {
      error();
    }
  }
}
