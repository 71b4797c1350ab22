package dev.pollard.html.file;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Arrays;

/**
 * Immutable bytes with a MIME type.
 *
 * @see <a href="https://w3c.github.io/FileAPI/#blob-section">File API</a>
 */
public sealed class Blob extends PlatformObject permits File {
  private final byte[] bytes;
  private final String type;

  /** Copies the bytes. A type with a character that is not printable ASCII counts as unknown. */
  public Blob(byte[] bytes, String type) {
    this.bytes = bytes.clone();
    this.type = type.chars().allMatch(c -> c >= ' ' && c <= '~') ? Ascii.toLower(type) : "";
  }

  /** Holds the text as UTF-8. */
  public Blob(String text, String type) {
    this(Encoding.UTF_8.encode(text), type);
  }

  /** The number of bytes. */
  public final long getSize() {
    return bytes.length;
  }

  /** The MIME type in lower case, or the empty string if it is unknown. */
  public final String getType() {
    return type;
  }

  /** A copy of the bytes. */
  public final byte[] getBytes() {
    return bytes.clone();
  }

  /** The bytes read as UTF-8. */
  public final String getText() {
    return Encoding.UTF_8.decodeDroppingOwnBom(bytes);
  }

  /** A part of the bytes, with no type. Negative positions count from the end. */
  public final Blob slice(long start, long end) {
    return slice(start, end, "");
  }

  /** A part of the bytes, with a type of its own. Negative positions count from the end. */
  public final Blob slice(long start, long end, String contentType) {
    int from = position(start);
    return new Blob(Arrays.copyOfRange(bytes, from, Math.max(from, position(end))), contentType);
  }

  private int position(long index) {
    return (int) (index < 0 ? Math.max(bytes.length + index, 0) : Math.min(index, bytes.length));
  }
}
