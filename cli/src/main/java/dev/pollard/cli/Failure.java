package dev.pollard.cli;

import dev.pollard.webidl.DOMException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** An error whose message is ready for the user. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(String message) {
    super(message);
  }

  Failure(String subject, Throwable cause) {
    super(subject + ": " + describe(cause), cause);
  }

  static String describe(Throwable error) {
    if (error instanceof NoSuchFileException) {
      return "no such file";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof OutOfMemoryError) {
      return "out of memory; give Java more with -Xmx";
    }
    return error instanceof DOMException || error.getMessage() == null
        ? error.toString()
        : error.getMessage();
  }
}
