package dev.pollard.fuzz;

import dev.pollard.webapi.compression.CompressionFormat;
import dev.pollard.webapi.compression.Decompressor;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Takes gzip data for a {@code DecompressionStream}. */
public final class GzipTarget {
  private GzipTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Check.same(
        "the size of the chunks does not matter", unpack(input, input.length), unpack(input, 1));
  }

  /** The checksum of the content, or null if the data is refused. */
  private static @Nullable Long unpack(byte[] input, int chunkSize) {
    Decompressor decompressor = new Decompressor(CompressionFormat.GZIP);
    CRC32 content = new CRC32();
    try {
      for (int start = 0; start < input.length; start += chunkSize) {
        decompressor.feed(Arrays.copyOfRange(input, start, start + chunkSize));
        for (byte[] piece = decompressor.next(); piece.length > 0; piece = decompressor.next()) {
          content.update(piece);
        }
      }
      decompressor.finish();
    } catch (IllegalArgumentException damaged) {
      return null;
    }
    return content.getValue();
  }
}
