package dev.pollard.html.internal.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextDecoderTest {
  private static final TextDecodeOptions STREAM = TextDecodeOptions.builder().stream(true).build();

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  @Test
  void dropsOneByteOrderMarkOfEachStream() {
    TextDecoder decoder = new TextDecoder("utf8", TextDecoderOptions.DEFAULT);

    assertThat(decoder.decode(bytes("efbb"), STREAM)).isEmpty();
    assertThat(decoder.decode(bytes("bf61"), STREAM)).isEqualTo("a");
    assertThat(decoder.decode(bytes("efbbbf"), TextDecodeOptions.DEFAULT)).isEqualTo("\uFEFF");
    assertThat(decoder.decode(bytes("efbbbf"), TextDecodeOptions.DEFAULT)).isEmpty();
  }

  @Test
  void fatalDecoderRefusesCutOffSequenceAndRecovers() {
    TextDecoder decoder =
        new TextDecoder("utf-8", TextDecoderOptions.builder().fatal(true).build());
    decoder.decode(bytes("e282"), STREAM);

    assertThatThrownBy(decoder::decode).hasMessage("decode: the bytes are not valid UTF-8");
    assertThat(decoder.decode(bytes("61"), STREAM)).isEqualTo("a");
  }

  @Test
  void encoderWritesOnlyWholeCharacters() {
    TextEncoderEncodeIntoResult result =
        new TextEncoder().encodeInto("é😀", ByteBuffer.allocate(5));

    assertThat(List.of(result.getRead(), result.getWritten())).containsExactly(1L, 2L);
  }
}
