package dev.pollard.script.binding;

/** A value does not convert to an IDL type. The caller adds which value it was to the message. */
final class Mismatch extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The message completes a sentence such as "argument 1 …". */
  Mismatch(String message) {
    super(message);
  }
}
