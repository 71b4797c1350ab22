package dev.pollard.dom.internal;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks input that starts as gzip does, which no HTML or XML can. */
public final class Gzip {
  private static final byte[] SIGNATURE = {0x1F, (byte) 0x8B, 8};

  private Gzip() {}

  /** The input's contents: unpacked if it is gzip, and otherwise as they are. */
  public static InputStream unpacked(InputStream in) throws IOException {
    PushbackInputStream source = new PushbackInputStream(in, SIGNATURE.length);
    byte[] start = source.readNBytes(SIGNATURE.length);
    source.unread(start);
    try {
      return Arrays.equals(start, SIGNATURE) ? new Unpacking(source) : source;
    } catch (EOFException | ZipException e) {
      throw named(e);
    }
  }

  private static IOException named(IOException fault) {
    return new IOException(
        "the gzip data is " + (fault instanceof EOFException ? "cut off" : "damaged"), fault);
  }

  /**
   * The JDK looks for a further member only if bytes are available, which a pipe may not have yet.
   */
  private static final class AlwaysAvailable extends FilterInputStream {
    AlwaysAvailable(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  /** Names gzip in the errors of damaged input. */
  private static final class Unpacking extends GZIPInputStream {
    Unpacking(InputStream in) throws IOException {
      super(new AlwaysAvailable(in), 1 << 14);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        return super.read(buffer, offset, length);
      } catch (EOFException | ZipException e) {
        throw named(e);
      }
    }
  }
}
