package dev.pollard.html.net;

import java.io.IOException;

/** A loader has nothing for a request. {@link ResourceLoader#orElse} then tries the next. */
public final class MissingFixtureException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception whose message is the request's method and URL, and then the reason. */
  public MissingFixtureException(ResourceRequest request, String reason) {
    super(request + ": " + reason);
  }
}
