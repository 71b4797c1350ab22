package dev.pollard.html.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.ParseLimits;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PieceDecoderTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, <p>é€😀é",
    "UTF-8, \uFEFF<p>😀",
    "UTF-16LE, \uFEFF<p>é😀",
    "UTF-16BE, \uFEFF<p>é😀",
    "windows-1252, <meta charset=latin1>café",
    "Shift_JIS, <title>a</title><meta charset=shift_jis>緑茶です"
  })
  void theSizeOfThePiecesDoesNotChangeTheText(String charset, String text) {
    byte[] bytes = text.getBytes(Charset.forName(charset));
    for (int size = 1; size <= bytes.length; size++) {
      PieceDecoder decoder =
          new PieceDecoder(
              start -> DecodedHtml.decode(start, null, null, ParseLimits.DEFAULT).encoding(), 1024);
      StringBuilder decoded = new StringBuilder();
      for (int at = 0; at < bytes.length; at += size) {
        decoded.append(
            decoder.decode(
                Arrays.copyOfRange(bytes, at, Math.min(at + size, bytes.length)), false));
      }
      decoded.append(decoder.decode(new byte[0], true));

      assertThat(decoded.toString()).as("pieces of %d", size).isEqualTo(text.replace("\uFEFF", ""));
      assertThat(decoder.encoding().getName()).isEqualTo(charset);
    }
  }
}
