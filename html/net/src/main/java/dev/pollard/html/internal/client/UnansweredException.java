package dev.pollard.html.internal.client;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A connection ended before the server began to answer. */
final class UnansweredException extends IOException {
  private static final long serialVersionUID = 1L;

  UnansweredException(@Nullable Throwable cause) {
    super("the server closed the connection without an answer", cause);
  }
}
