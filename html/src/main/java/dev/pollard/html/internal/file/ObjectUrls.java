package dev.pollard.html.internal.file;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;

/** The static methods of {@code URL} that give blobs URLs. */
public final class ObjectUrls {
  private ObjectUrls() {}

  /** A URL that works until it is revoked or the page is left. */
  public static String createObjectURL(Environment page, Blob blob) {
    String url = page.network().blobUrls().create(blob, page.origin());
    page.onDiscard(() -> revokeObjectURL(page, url));
    return url;
  }

  public static void revokeObjectURL(Environment page, String url) {
    page.network().blobUrls().revoke(url, page.origin());
  }
}
