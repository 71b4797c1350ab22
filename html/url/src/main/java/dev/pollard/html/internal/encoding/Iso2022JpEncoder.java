package dev.pollard.html.internal.encoding;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.text.Normalizer;
import java.util.function.IntFunction;

/** The <a href="https://encoding.spec.whatwg.org/#iso-2022-jp-encoder">ISO-2022-JP encoder</a>. */
final class Iso2022JpEncoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final IntFunction<String> substitute;
  private Iso2022JpMode mode = Iso2022JpMode.ASCII;

  Iso2022JpEncoder(IntFunction<String> substitute) {
    this.substitute = substitute;
  }

  byte[] encode(String scalars) {
    scalars.codePoints().forEach(this::write);
    switchTo(Iso2022JpMode.ASCII);
    return out.toByteArray();
  }

  private void write(int codePoint) {
    if (Iso2022JpMode.isControl(codePoint)) {
      writeSubstitute(Decoder.REPLACEMENT);
    } else if (codePoint < 0x80) {
      if (mode != Iso2022JpMode.ROMAN || codePoint == '\\' || codePoint == '~') {
        switchTo(Iso2022JpMode.ASCII);
      }
      out.write(codePoint);
    } else if (Jis0208.romanByte(codePoint) != Index.NONE) {
      switchTo(Iso2022JpMode.ROMAN);
      out.write(Jis0208.romanByte(codePoint));
    } else {
      int pointer = Jis0208.POINTERS.of(widen(Jis0208.withoutMinus(codePoint)));
      if (pointer == Index.NONE) {
        writeSubstitute(codePoint);
      } else {
        switchTo(Iso2022JpMode.JIS0208);
        out.writeBytes(Index.unpack(Jis0208.rowAndCell(pointer, 0x21)));
      }
    }
  }

  private static int widen(int codePoint) {
    if (!Jis0208.isHalfWidthKatakana(codePoint)) {
      return codePoint;
    }
    // Normalizing would make the two sound marks combining ones, which the index lacks.
    return codePoint >= 0xFF9E
        ? codePoint - 0xFF9E + 0x309B
        : Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKC).charAt(0);
  }

  private void writeSubstitute(int codePoint) {
    if (mode == Iso2022JpMode.JIS0208) {
      switchTo(Iso2022JpMode.ASCII);
    }
    out.writeBytes(substitute.apply(codePoint).getBytes(US_ASCII));
  }

  private void switchTo(Iso2022JpMode next) {
    if (mode != next) {
      mode = next;
      next.writeEscape(out);
    }
  }
}
