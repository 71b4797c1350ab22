package dev.pollard.webapi.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class DecompressorTest {
  /** A header with an extra field, a name and a comment. Its checksum is still to come. */
  private static final byte[] FULL_HEADER =
      HexFormat.of().parseHex("1f8b081e00000000000302004142" + "6100" + "6200");

  private final Random random = new Random(3);

  @Test
  void gzipInAnyPiecesGivesItsContentAndDamageNeverGivesAnother() throws IOException {
    for (int i = 0; i < 500; i++) {
      byte[] content = new byte[random.nextInt(300)];
      random.nextBytes(content);
      byte[] packed = gzip(content);
      assertThat(unpackInPieces(packed)).isEqualTo(content);

      packed[random.nextInt(packed.length)] ^= (byte) (1 + random.nextInt(255));
      byte[] result;
      try {
        result = unpackInPieces(packed);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageStartingWith("DecompressionStream: the data is damaged");
        continue;
      }
      // The last byte of the compressed data has bits that mean nothing.
      assertThat(result).isEqualTo(content);
    }
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(plain)) {
      out.write(content);
    }
    CRC32 checksum = new CRC32();
    checksum.update(FULL_HEADER);
    int rest = plain.size() - 10;
    return ByteBuffer.allocate(FULL_HEADER.length + 2 + rest)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(FULL_HEADER)
        .putShort((short) checksum.getValue())
        .put(plain.toByteArray(), 10, rest)
        .array();
  }

  private byte[] unpackInPieces(byte[] packed) {
    Decompressor decompressor = new Decompressor(CompressionFormat.GZIP);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int start = 0; start < packed.length; ) {
      int end = Math.min(packed.length, start + random.nextInt(12));
      decompressor.feed(Arrays.copyOfRange(packed, start, end));
      for (byte[] piece = decompressor.next(); piece.length > 0; piece = decompressor.next()) {
        out.writeBytes(piece);
      }
      start = end;
    }
    decompressor.finish();
    return out.toByteArray();
  }
}
