package dev.pollard.html.file;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.ScalarValues;
import dev.pollard.html.internal.http.FileTypes;
import dev.pollard.html.internal.url.PercentEncoding;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A {@link Blob} with a name, such as a user picks for an {@code <input type=file>}.
 *
 * @see <a href="https://w3c.github.io/FileAPI/#file-section">File API</a>
 */
public final class File extends Blob {
  private final String name;
  private final long lastModified;

  /** Copies the bytes. The time is in milliseconds since 1970. */
  public File(byte[] bytes, String name, String type, long lastModified) {
    super(bytes, type);
    this.name = ScalarValues.of(name);
    this.lastModified = lastModified;
  }

  /** Copies the bytes, with a time of 0. */
  public File(byte[] bytes, String name, String type) {
    this(bytes, name, type, 0);
  }

  /** Holds the text as UTF-8, with a time of 0. */
  public File(String text, String name, String type) {
    this(Encoding.UTF_8.encode(text), name, type, 0);
  }

  /** Reads a file now, and takes its type from its extension. */
  public static File read(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    String location = UrlRecord.of(path).path();
    String name = PercentEncoding.decodeToString(location.substring(location.lastIndexOf('/') + 1));
    return new File(bytes, name, FileTypes.of(name), Files.getLastModifiedTime(path).toMillis());
  }

  /** The name, without a folder. */
  public String getName() {
    return name;
  }

  /** When the file last changed, in milliseconds since 1970. */
  public long getLastModified() {
    return lastModified;
  }

  @Override
  public String toString() {
    return "File[" + name + "]";
  }
}
