package dev.pollard.webapi.compression;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses input that comes in pieces of any size. Damaged input gives an {@code
 * IllegalArgumentException}. The JDK's own gzip reader cannot wait for more input.
 */
public final class Decompressor {
  private static final int PIECE_SIZE = 64 << 10;
  private static final int GZIP_TRAILER_SIZE = 8;

  private final Inflater inflater;
  private final @Nullable GzipHeader header;
  private final CRC32 checksum = new CRC32();
  private final ByteBuffer trailer;
  private final byte[] piece = new byte[PIECE_SIZE];
  private ByteBuffer input = ByteBuffer.allocate(0);

  public Decompressor(CompressionFormat format) {
    boolean gzip = format == CompressionFormat.GZIP;
    inflater = new Inflater(/* nowrap= */ format != CompressionFormat.DEFLATE);
    header = gzip ? new GzipHeader() : null;
    trailer = ByteBuffer.allocate(gzip ? GZIP_TRAILER_SIZE : 0).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Gives it more input, once {@link #next} has used up the last. */
  public void feed(byte[] bytes) {
    input = ByteBuffer.wrap(bytes);
    if (header != null) {
      header.read(input);
    }
    inflater.setInput(input);
  }

  /** The next piece of output, which is empty when more input is needed. */
  public byte[] next() {
    int length = inflater.finished() ? 0 : inflate();
    if (length == 0 && inflater.finished()) {
      readTrailer();
    }
    checksum.update(piece, 0, length);
    return Arrays.copyOf(piece, length);
  }

  /** Checks that the input was complete. */
  public void finish() {
    boolean complete = inflater.finished() && !trailer.hasRemaining();
    inflater.end();
    if (!complete) {
      throw damaged("it ends too early");
    }
  }

  private int inflate() {
    try {
      int length = inflater.inflate(piece);
      if (inflater.needsDictionary()) {
        throw damaged("it needs a dictionary");
      }
      return length;
    } catch (DataFormatException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  private void readTrailer() {
    while (input.hasRemaining() && trailer.hasRemaining()) {
      trailer.put(input.get());
    }
    if (header != null
        && !trailer.hasRemaining()
        && (trailer.getInt(0) != (int) checksum.getValue()
            || trailer.getInt(Integer.BYTES) != (int) inflater.getBytesWritten())) {
      throw damaged("it does not match its checksum");
    } else if (input.hasRemaining()) {
      throw damaged("more bytes follow its end");
    }
  }

  static IllegalArgumentException damaged(String cause) {
    return new IllegalArgumentException("DecompressionStream: the data is damaged (" + cause + ")");
  }
}
