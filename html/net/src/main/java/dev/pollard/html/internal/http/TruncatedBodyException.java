package dev.pollard.html.internal.http;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A body ends early. What came of it is still worth showing as a page. */
public final class TruncatedBodyException extends IOException {
  private static final long serialVersionUID = 1L;

  private final boolean tolerated;

  private TruncatedBodyException(String message, @Nullable Throwable cause, boolean tolerated) {
    super(message, cause);
    this.tolerated = tolerated;
  }

  /** The reply came whole, but the compressed data in it stops before its end. */
  public static TruncatedBodyException unfinishedCoding() {
    return new TruncatedBodyException("the compressed data stops before its end", null, true);
  }

  /** The failure of a request whose body streamed until the truncation. */
  public static TruncatedBodyException of(Object request, IOException truncation) {
    return new TruncatedBodyException(
        request + ": " + truncation.getMessage(), truncation, isTolerated(truncation));
  }

  /** Whether browsers take such a body without complaint, even for a script. */
  public static boolean isTolerated(@Nullable Throwable failure) {
    return failure instanceof TruncatedBodyException truncation && truncation.tolerated;
  }
}
