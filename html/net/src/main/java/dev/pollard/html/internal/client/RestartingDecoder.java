package dev.pollard.html.internal.client;

import dev.pollard.vendor.http.brotli.BrotliInputStream;
import dev.pollard.vendor.http.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Undoes Brotli or Zstandard. The decoders of both hold their output back until they meet the last
 * block, which a stream that is still open or was cut short does not have. So this collects the
 * input, and to see what it holds so far, adds an empty last block and decodes from the start.
 */
final class RestartingDecoder extends BlockStream {
  /** A larger piece is part of a bulk transfer, and not a message that the server has flushed. */
  private static final int LARGEST_MESSAGE = 4096;

  /** Past this much repeated work, it starts again only when the input has grown by an eighth. */
  private static final long MOST_BYTES_REDONE = 256 << 20;

  enum Format {
    BROTLI,
    ZSTANDARD;

    private static final int ZSTANDARD_FLAGS = 4;
    private static final int HAS_CHECKSUM = 0x04;

    InputStream open(byte[] packed, int bufferSize) throws IOException {
      InputStream in = new ByteArrayInputStream(packed);
      return this == BROTLI ? new BrotliInputStream(in, bufferSize) : new ZstdInputStream(in);
    }

    byte[] withLastBlock(byte[] packed) {
      byte[] ended = Arrays.copyOf(packed, packed.length + (this == BROTLI ? 1 : 3));
      ended[packed.length] = (byte) (this == BROTLI ? 0x03 : 0x01);
      if (this == ZSTANDARD && packed.length > ZSTANDARD_FLAGS) {
        ended[ZSTANDARD_FLAGS] = (byte) (ended[ZSTANDARD_FLAGS] & ~HAS_CHECKSUM);
      }
      return ended;
    }
  }

  private final Format format;
  private final InputStream source;
  private final int maxBytes;
  private final boolean eager;
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private ByteBuffer plain = ByteBuffer.allocate(0);
  private int sizeAtLastAttempt;
  private long redone;
  private boolean ended;
  private @Nullable IOException failure;

  /**
   * It stops soon after the limit, for its reader to object. If eager, it does not wait for the
   * end.
   */
  RestartingDecoder(Format format, InputStream source, int maxBytes, boolean eager) {
    this.format = format;
    this.source = source;
    this.maxBytes = maxBytes;
    this.eager = eager;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (!plain.hasRemaining() && !ended) {
      collect();
    }
    if (!plain.hasRemaining() && failure != null) {
      throw failure;
    }
    int count = Math.min(length, plain.remaining());
    plain.get(bytes, offset, count);
    return count == 0 ? -1 : count;
  }

  private void collect() {
    byte[] piece = new byte[4 * LARGEST_MESSAGE];
    int count;
    try {
      count = source.read(piece);
    } catch (IOException e) {
      failure = e;
      count = -1;
    }
    if (count < 0) {
      finish();
      return;
    }
    packed.write(piece, 0, count);
    boolean affordable =
        redone < MOST_BYTES_REDONE || packed.size() - sizeAtLastAttempt > sizeAtLastAttempt / 8;
    if (eager && count <= LARGEST_MESSAGE && affordable) {
      sizeAtLastAttempt = packed.size();
      if (decode(packed.toByteArray(), piece.length, false)) {
        ended = format == Format.BROTLI; // Zstandard may have another frame.
      } else {
        decode(format.withLastBlock(packed.toByteArray()), piece.length, false);
      }
    }
  }

  private void finish() {
    ended = true;
    byte[] all = packed.toByteArray();
    if (decode(all, 4 * LARGEST_MESSAGE, false)) {
      return;
    }
    // Byte by byte, all that precedes stray bytes at the end comes out before the decoder objects.
    boolean flushed = decode(format.withLastBlock(all), 4 * LARGEST_MESSAGE, false);
    if (!flushed) {
      decode(all, 1, true);
    }
    if (failure == null) {
      failure =
          flushed || plain.limit() > 0
              ? new EOFException()
              : new ZipException("the data is damaged");
    }
  }

  /** Returns whether the input was whole. Otherwise its output counts only if it is salvaged. */
  private boolean decode(byte[] input, int step, boolean salvage) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    byte[] buffer = new byte[step];
    boolean whole = true;
    try (InputStream decoder = format.open(input, step)) {
      for (int count = 0; count >= 0 && output.size() <= maxBytes; count = decoder.read(buffer)) {
        output.write(buffer, 0, count);
      }
    } catch (IOException | RuntimeException e) {
      whole = false;
    }
    // An attempt that fails may have done as much work as the last good one, and shown none of it.
    redone += input.length + Math.max(output.size(), plain.limit());
    if ((whole || salvage) && output.size() > plain.limit()) {
      plain = ByteBuffer.wrap(output.toByteArray()).position(plain.position());
    }
    return whole;
  }
}
