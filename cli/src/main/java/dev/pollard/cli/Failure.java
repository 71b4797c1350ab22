package dev.pollard.cli;

import dev.pollard.webidl.DOMException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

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
    if (error instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    }

    String text =
        error instanceof DOMException || error.getMessage() == null
            ? error.toString()
            : error.getMessage();
    // The library's advice names Java's options.
    return text.replace("the option lenient", "--lenient")
        .replace("stream it in small matches", "use query --stream for small matches")
        .replaceFirst(
            "\\(the limit max(InputLength|Nodes)\\)$", "$0; query --stream reads any size");
  }
}
