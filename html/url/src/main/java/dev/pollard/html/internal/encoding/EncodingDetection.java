package dev.pollard.html.internal.encoding;

import dev.pollard.vendor.chardet.CharsetDetector;
import dev.pollard.vendor.chardet.CharsetMatch;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the legacy encoding of a text that declares none. Mozilla's detector is the better one
 * for scripts other than Latin, and ICU's knows Arabic and tells the Latin encodings apart. Both
 * guess wildly on a few letters, so without good evidence the answer stays windows-1252.
 */
final class EncodingDetection {
  private static final int SAMPLE_BYTES = 8000;
  private static final int FEWEST_FOREIGN_BYTES = 14;
  private static final int FEWEST_ACCENTS = 8;

  /** Out of ICU's 100. Its confidence in a correct single-byte guess is rarely above 70. */
  private static final int CONFIDENT = 30;

  private static final int CLEAR_LEAD = 10;

  private final ByteArrayOutputStream sample = new ByteArrayOutputStream();

  /** Bytes above ASCII, and how many of them follow another that is not the same. */
  private int high;

  private int adjacent;

  private EncodingDetection() {}

  static Encoding of(byte[] bytes) {
    EncodingDetection detection = new EncodingDetection();
    detection.collect(bytes);
    Encoding found = null;
    if (detection.adjacent * 3 > detection.high && detection.high >= FEWEST_FOREIGN_BYTES) {
      found = otherScript(detection.sample.toByteArray());
    } else if (detection.high >= FEWEST_ACCENTS) {
      found = latin(detection.sample.toByteArray());
    }
    return found == null || found == Encoding.UTF_8 ? Encoding.WINDOWS_1252 : found;
  }

  /** Keeps the stretches between tags and line ends that hold a byte above ASCII. */
  private void collect(byte[] bytes) {
    for (int at = 0; at < bytes.length && sample.size() < SAMPLE_BYTES; at++) {
      if (bytes[at] < 0) {
        int start = at;
        while (start > 0 && at - start < 200 && !isBoundary(bytes[start - 1])) {
          start--;
        }
        for (int last = at;
            at < bytes.length
                && !isBoundary(bytes[at])
                && at - last < 200
                && at - start < SAMPLE_BYTES;
            at++) {
          if (bytes[at] < 0) {
            high++;
            adjacent += last == at - 1 && bytes[last] != bytes[at] ? 1 : 0;
            last = at;
          }
        }
        sample.write(bytes, start, at - start);
        sample.write(' ');
      }
    }
  }

  /** None of these is the second byte of a character in any encoding of the web. */
  private static boolean isBoundary(byte b) {
    return b == '<' || b == '>' || b == '"' || b == '\n';
  }

  private static @Nullable Encoding otherScript(byte[] text) {
    CharsetMatch icu = new CharsetDetector().setText(text).detect();
    Encoding second =
        icu == null || icu.getConfidence() < CONFIDENT ? null : Encoding.forLabel(icu.getName());
    if (second == Encoding.UTF_8 || second == Encoding.WINDOWS_1256) {
      return second;
    }
    UniversalDetector mozilla = new UniversalDetector();
    mozilla.handleData(text, 0, text.length);
    mozilla.dataEnd();
    Encoding first =
        switch (String.valueOf(mozilla.getDetectedCharset())) {
          case "GB18030" -> Encoding.GBK;
          case "TIS620" -> Encoding.WINDOWS_874;
          // It differs from the far more common windows-1251 in little but its capitals.
          case "MACCYRILLIC" -> Encoding.WINDOWS_1251;
          default -> Encoding.forLabel(mozilla.getDetectedCharset());
        };
    if (first != null && first != Encoding.WINDOWS_1252) {
      return first;
    }
    return icu != null && icu.getConfidence() == 100 && second != null && !second.isUtf16()
        ? second
        : latin(text);
  }

  private static @Nullable Encoding latin(byte[] text) {
    CharsetMatch[] matches = new CharsetDetector().setText(text).detectAll();
    Encoding best = matches.length == 0 ? null : Encoding.forLabel(matches[0].getName());
    if (best != Encoding.WINDOWS_1250
        && best != Encoding.ISO_8859_2
        && best != Encoding.WINDOWS_1254) {
      return null;
    }
    int western =
        Stream.of(matches)
            .filter(match -> Encoding.forLabel(match.getName()) == Encoding.WINDOWS_1252)
            .mapToInt(CharsetMatch::getConfidence)
            .max()
            .orElse(0);
    return matches[0].getConfidence() >= Math.max(CONFIDENT, western + CLEAR_LEAD) ? best : null;
  }
}
