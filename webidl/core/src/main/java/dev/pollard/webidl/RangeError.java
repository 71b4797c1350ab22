package dev.pollard.webidl;

/** A number is outside what an operation accepts. Script sees JavaScript's {@code RangeError}. */
public final class RangeError extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes an error whose message names the operation and the value. */
  public RangeError(String message) {
    super(message);
  }
}
