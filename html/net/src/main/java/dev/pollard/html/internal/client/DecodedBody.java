package dev.pollard.html.internal.client;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A reply's body with its {@code Content-Encoding} undone, within a limit on its size. Like
 * Chromium, it does not mind a missing or wrong checksum, nor anything after the compressed data.
 */
public final class DecodedBody implements AutoCloseable {
  private static final int MOST_CODINGS = 10;
  private static final int GZIP_HEADER_CHECKSUM = 0x02;
  private static final int GZIP_EXTRA = 0x04;
  private static final int GZIP_NAME_AND_COMMENT = 0x18;

  /** The body is past the limit. Unlike other failures, this leaves nothing worth showing. */
  public static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1L;

    TooLargeException(String message) {
      super(message);
    }
  }

  private final Reply reply;
  private final int maxBytes;
  private final boolean eager;
  private final InputStream sent;
  private final List<InputStream> decoders = new ArrayList<>();
  private final Deque<Inflater> inflaters = new ArrayDeque<>();
  private final byte[] buffer = new byte[32 << 10];
  private @Nullable InputStream decoded;
  private long size;
  private boolean unfinished;

  /** A body that is read as a stream is worth some work to decode before its end. */
  public DecodedBody(Reply reply, int maxBytes, boolean readAsStream) {
    eager = readAsStream && reply.values("Content-Length").isEmpty();
    this.reply = reply;
    this.maxBytes = maxBytes;
    sent = new Bounded(reply.body(), "the body is larger than");
  }

  /**
   * The next bytes as soon as there are any, or null at the end. Damaged compression is a {@link
   * ZipException}.
   */
  public byte @Nullable [] next() throws IOException {
    int count;
    try {
      if (decoded == null) {
        decoded = openDecoders();
      }
      count = decoded.read(buffer);
    } catch (EOFException e) {
      unfinished = true;
      count = -1;
    } catch (ZipException e) {
      throw (ZipException)
          new ZipException("the body cannot be decompressed: " + e.getMessage()).initCause(e);
    }
    if (count < 0) {
      skipRest();
      return null;
    }
    size += count;
    return Arrays.copyOf(buffer, count);
  }

  /** Whether the compressed data stopped before its end, although the reply itself was whole. */
  public boolean isUnfinished() {
    return unfinished;
  }

  @Override
  public void close() throws IOException {
    inflaters.forEach(Inflater::end);
    for (InputStream decoder : decoders) {
      decoder.close();
    }
  }

  private void skipRest() throws IOException {
    try {
      sent.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // Some servers announce the length that the body had before they compressed it.
      if (!reply.items("Content-Length").equals(List.of(Long.toString(size)))) {
        throw e;
      }
    }
  }

  private InputStream openDecoders() throws IOException {
    List<String> codings = reply.items("Content-Encoding");
    if (codings.size() > MOST_CODINGS) {
      throw new IOException("the body is compressed more than " + MOST_CODINGS + " times");
    }
    InputStream in = sent;
    for (int i = codings.size() - 1; i >= 0; i--) {
      PushbackInputStream source = new PushbackInputStream(in, 2);
      byte[] start = source.readNBytes(2);
      source.unread(start);
      InputStream decoder = start.length == 0 ? source : decoder(codings.get(i), source, start);
      decoders.add(decoder);
      in = new Bounded(decoder, "the body decompresses past");
    }
    return in;
  }

  private InputStream decoder(String coding, InputStream in, byte[] start) throws IOException {
    return switch (coding) {
      case "gzip", "x-gzip" -> gunzip(in);
      case "deflate" -> inflate(in, start);
      case "br" -> new RestartingDecoder(RestartingDecoder.Format.BROTLI, in, maxBytes, eager);
      case "zstd" -> new RestartingDecoder(RestartingDecoder.Format.ZSTANDARD, in, maxBytes, eager);
      // Servers put all sorts of things here, charsets among them, and browsers ignore them.
      default -> in;
    };
  }

  /** Some servers leave out the zlib header that "deflate" calls for. */
  private InputStream inflate(InputStream in, byte[] start) throws IOException {
    int header = start.length < 2 ? 0 : ByteBuffer.wrap(start).getChar();
    if ((header & 0x0F00) == 0x0800 && header % 31 == 0) {
      in.skipNBytes(2);
    }
    return inflateRaw(in);
  }

  /** The JDK's own reader would insist on the checksums, and read on past the end. */
  private InputStream gunzip(InputStream packed) throws IOException {
    DataInputStream in = new DataInputStream(packed);
    if (in.readUnsignedShort() != 0x1F8B || in.readByte() != Deflater.DEFLATED) {
      throw new ZipException("it is not gzip");
    }
    int flags = in.readUnsignedByte();
    in.skipNBytes(6); // The time, the level and the system.
    if ((flags & GZIP_EXTRA) != 0) {
      in.skipNBytes(Character.reverseBytes(in.readChar()));
    }
    for (int texts = Integer.bitCount(flags & GZIP_NAME_AND_COMMENT); texts > 0; ) {
      texts -= in.readByte() == 0 ? 1 : 0;
    }
    in.skipNBytes((flags & GZIP_HEADER_CHECKSUM) != 0 ? 2 : 0);
    return inflateRaw(in);
  }

  private InputStream inflateRaw(InputStream in) {
    inflaters.add(new Inflater(/* nowrap= */ true));
    return new InflaterInputStream(in, inflaters.getLast(), buffer.length);
  }

  /** Fails past the limit. Once it has failed, it keeps doing so. */
  private final class Bounded extends BlockStream {
    private final InputStream in;
    private final String complaint;
    private @Nullable IOException failure;
    private long total;

    Bounded(InputStream in, String complaint) {
      this.in = in;
      this.complaint = complaint;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (failure != null) {
        throw failure;
      }
      try {
        int count = in.read(bytes, offset, length);
        total += Math.max(0, count);
        if (total > maxBytes) {
          throw new TooLargeException(complaint + " the limit of " + maxBytes + " bytes");
        }
        return count;
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
