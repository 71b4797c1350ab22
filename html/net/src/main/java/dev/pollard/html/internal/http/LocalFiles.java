package dev.pollard.html.internal.http;

import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Turns {@code file:} URLs into paths, and tells whether a path stays below a folder. */
public final class LocalFiles {
  private LocalFiles() {}

  /**
   * The path of a {@code file:} URL. Going by way of a URI keeps names beyond ASCII intact in any
   * locale. A URL with a host is refused, as Windows would reach that over the network.
   */
  public static Path pathOf(UrlRecord url) throws IOException {
    try {
      if (UrlPart.HOSTNAME.get(url).isEmpty() && !url.path().startsWith("//")) {
        return Path.of(url.withQuery(null).withFragment(null).toUri());
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(url + " names no local file: " + e.getMessage(), e);
    }
    throw new IOException(url + " names no local file");
  }

  /** Whether the file is below the folder, both by its name and once links are followed. */
  public static boolean isBelow(Path file, Path folder) throws IOException {
    try {
      return file.normalize().startsWith(folder.normalize())
          && file.toRealPath().startsWith(folder.toRealPath());
    } catch (NoSuchFileException e) {
      // There is nothing to read, which the loader will say.
      return true;
    }
  }
}
