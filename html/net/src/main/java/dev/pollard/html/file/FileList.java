package dev.pollard.html.file;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files chosen in an {@code <input type=file>}. Immutable.
 *
 * @see <a href="https://w3c.github.io/FileAPI/#filelist-section">File API</a>
 */
public final class FileList extends PlatformObject implements Iterable<File> {
  private final List<File> files;

  private FileList(List<File> files) {
    this.files = files;
  }

  /** A list of the files, in order. */
  public static FileList of(File... files) {
    return new FileList(List.of(files));
  }

  /** The number of files. */
  public int getLength() {
    return files.size();
  }

  /** The file at the index, or null if there is none. */
  public @Nullable File item(int index) {
    return index >= 0 && index < files.size() ? files.get(index) : null;
  }

  @Override
  public Iterator<File> iterator() {
    return files.iterator();
  }

  /** The files in order. */
  public Stream<File> stream() {
    return files.stream();
  }

  @Override
  public String toString() {
    return stream().toList().toString();
  }
}
