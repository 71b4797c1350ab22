package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.Gzip;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://www.w3.org/TR/xml/#sec-guessing">Finds the encoding</a> of XML and decodes it.
 */
public final class XmlDecoder extends Reader {
  private static final Pattern DECLARATION =
      Pattern.compile("[^<]*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)");
  private static final int LONGEST_DECLARATION = 1024;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final InputStream in;
  private final boolean lenient;
  private final long maxBytes;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
  private long bytesRead;
  private boolean ended;

  /**
   * Reads the start of the input, which may be gzip.
   *
   * @param given the caller's charset, which only a byte-order mark wins over
   */
  public XmlDecoder(InputStream source, @Nullable Charset given, long maxBytes, boolean lenient)
      throws IOException {
    this.in = Gzip.unpacked(source);
    this.lenient = lenient;
    this.maxBytes = maxBytes;
    byte[] head = in.readNBytes(LONGEST_DECLARATION);
    bytes.put(head).flip();
    count(head.length);
    decoder = charsetOf(new String(head, StandardCharsets.ISO_8859_1), given).newDecoder();
  }

  private Charset charsetOf(String head, @Nullable Charset given) {
    if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\u00EF\u00BB\u00BF")) {
      return StandardCharsets.UTF_8;
    }
    if (given != null) {
      return given;
    }
    Matcher declaration = DECLARATION.matcher(head);
    // A declaration that can be read as ASCII is wrong if it says UTF-16.
    if (!declaration.lookingAt() || Ascii.startsWithIgnoreCase(declaration.group(1), "utf-16", 0)) {
      return StandardCharsets.UTF_8;
    }
    try {
      Charset declared = Charset.forName(declaration.group(1));
      return lenient && declared.equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : declared;
    } catch (IllegalArgumentException e) {
      throw refusal("the encoding \"" + declaration.group(1) + "\" is unknown");
    }
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(buffer, offset, length);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      // What comes before a bad byte is handed over first.
      if (out.position() > offset) {
        return out.position() - offset;
      }
      if (result.isError()) {
        buffer[offset] = replaceBadBytes(result.length());
        return 1;
      }
      if (ended) {
        return -1;
      }
      readBytes();
    }
  }

  private char replaceBadBytes(int length) {
    if (!lenient) {
      throw refusal(
          "the byte at offset "
              + (bytesRead - bytes.remaining())
              + " is not "
              + decoder.charset()
              + XmlInput.LENIENT_HINT);
    }
    // A stray byte in these two is nearly always text that was pasted from windows-1252.
    if (decoder.charset().equals(StandardCharsets.UTF_8)
        || decoder.charset().equals(StandardCharsets.US_ASCII)) {
      return new String(new byte[] {bytes.get()}, WINDOWS_1252).charAt(0);
    }
    // The JDK counts the good unit after half a UTF-16 pair as part of the fault.
    bytes.position(
        bytes.position()
            + (decoder.charset().name().startsWith("UTF-16") ? Math.min(length, 2) : length));
    return '\uFFFD';
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    count(Math.max(0, count));
  }

  private void count(int newBytes) {
    bytesRead += newBytes;
    if (bytesRead > maxBytes) {
      throw new QuotaExceededError(
          "XML: the input is longer than the limit of " + maxBytes + " bytes");
    }
  }

  private static DOMException refusal(String fault) {
    return new DOMException("XML: " + fault, DOMException.SYNTAX_ERROR);
  }

  /** The stream is the caller's to close. */
  @Override
  public void close() {}
}
