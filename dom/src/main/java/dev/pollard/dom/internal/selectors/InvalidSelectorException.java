package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.webidl.DOMException;

/** Says what is wrong with a selector, as a predicate: "ends inside :not(". */
public final class InvalidSelectorException extends Exception {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 80;

  private final int offset;
  private final boolean tooDeep;

  InvalidSelectorException(String problem, int offset) {
    this(problem, offset, false);
  }

  private InvalidSelectorException(String problem, int offset, boolean tooDeep) {
    // Style sheets are full of selectors meant for other browsers, so no stack trace is taken.
    super(problem, null, false, false);
    this.offset = offset;
    this.tooDeep = tooDeep;
  }

  static InvalidSelectorException unexpected(Token token) {
    return new InvalidSelectorException("has an unexpected " + quote(token.text()), token.start());
  }

  static InvalidSelectorException tooDeep(int limit, int offset) {
    return new InvalidSelectorException(
        "is nested deeper than the limit of " + limit, offset, true);
  }

  /** Whether the selector was refused for its depth, which {@code :is()} must not forgive. */
  boolean isTooDeep() {
    return tooDeep;
  }

  /** The error for a caller who passed the selector to the operation. */
  public DOMException toSyntaxError(String operation, String selector) {
    return new DOMException(
        operation + ": " + quote(selector) + " " + getMessage() + " at column " + (offset + 1),
        DOMException.SYNTAX_ERROR);
  }

  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replace('\n', ' ').replace('\r', ' ') + '"';
  }
}
