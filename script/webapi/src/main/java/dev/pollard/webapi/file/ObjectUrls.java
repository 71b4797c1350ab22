package dev.pollard.webapi.file;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;

/** The static methods of {@code URL} that give blobs URLs. */
public final class ObjectUrls {
  private ObjectUrls() {}

  /** A URL that works until it is revoked or the page is left. */
  public static String createObjectURL(Environment environment, Blob blob) {
    String url = environment.network().blobUrls().create(blob, environment.origin());
    environment.onDiscard(() -> revokeObjectURL(environment, url));
    return url;
  }

  public static void revokeObjectURL(Environment environment, String url) {
    environment.network().blobUrls().revoke(url, environment.origin());
  }
}
