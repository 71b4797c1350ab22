package dev.pollard.html.window;

import org.jspecify.annotations.Nullable;

/**
 * A page, frame or script could not be loaded: there was no response, or a limit or policy forbade
 * it. For a page, a response with an error status is no such failure; see {@link
 * Window#getResponse()}.
 */
public final class LoadException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String url;

  /** Makes an exception whose message names the URL and then the reason. */
  public LoadException(String url, String reason, @Nullable Throwable cause) {
    super(reason.contains(url) ? reason : "Cannot load " + url + ": " + reason, cause);
    this.url = url;
  }

  /** What was asked for. */
  public String getUrl() {
    return url;
  }
}
