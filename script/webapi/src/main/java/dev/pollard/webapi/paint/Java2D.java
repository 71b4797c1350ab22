package dev.pollard.webapi.paint;

import org.jspecify.annotations.Nullable;

/** Whether this JVM can paint. This class names no Java2D type, so it loads where there is none. */
public final class Java2D {
  private static @Nullable Boolean working;

  private Java2D() {}

  /** Whether Java2D is there with its native libraries and a font. The first call tries them. */
  public static synchronized boolean works() {
    if (working == null) {
      try {
        working = Glyphs.areAvailable() && ImageFiles.areAvailable();
      } catch (LinkageError | InternalError | RuntimeException missing) {
        working = false;
      }
    }
    return working;
  }
}
