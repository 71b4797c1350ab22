package dev.pollard.html.internal.url;

/** Says why input is no URL. It has no stack trace, as pages are full of bad links. */
final class InvalidUrlException extends Exception {
  private static final long serialVersionUID = 1L;

  InvalidUrlException(String reason) {
    super(reason, null, false, false);
  }
}
