package dev.pollard.html;

import java.util.Objects;

/**
 * A place where markup breaks HTML's rules. The parser recovers from every one, as browsers do.
 *
 * @see ParseOptions.Builder#onError
 */
public final class ParseError {
  private final SourcePosition position;
  private final String message;

  /** Makes an error, as for testing a listener. */
  public ParseError(SourcePosition position, String message) {
    this.position = Objects.requireNonNull(position, "position");
    this.message = Objects.requireNonNull(message, "message");
  }

  /** Where the parser noticed, which for a tag is its end. */
  public SourcePosition getPosition() {
    return position;
  }

  /** What is wrong, in words that may change between releases. */
  public String getMessage() {
    return message;
  }

  @Override
  public String toString() {
    return position + ": " + message;
  }
}
