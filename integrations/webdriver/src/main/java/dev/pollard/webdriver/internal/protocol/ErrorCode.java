package dev.pollard.webdriver.internal.protocol;

import java.util.Locale;

/** The standard's <a href="https://w3c.github.io/webdriver/#errors">errors</a>. */
public enum ErrorCode {
  DETACHED_SHADOW_ROOT(404),
  ELEMENT_CLICK_INTERCEPTED(400),
  ELEMENT_NOT_INTERACTABLE(400),
  INVALID_ARGUMENT(400),
  INVALID_COOKIE_DOMAIN(400),
  INVALID_ELEMENT_STATE(400),
  INVALID_SELECTOR(400),
  INVALID_SESSION_ID(404),
  JAVASCRIPT_ERROR(500),
  MOVE_TARGET_OUT_OF_BOUNDS(500),
  NO_SUCH_ALERT(404),
  NO_SUCH_COOKIE(404),
  NO_SUCH_ELEMENT(404),
  NO_SUCH_FRAME(404),
  NO_SUCH_SHADOW_ROOT(404),
  NO_SUCH_WINDOW(404),
  SCRIPT_TIMEOUT(500),
  SESSION_NOT_CREATED(500),
  STALE_ELEMENT_REFERENCE(404),
  TIMEOUT(500),
  UNABLE_TO_SET_COOKIE(500),
  UNEXPECTED_ALERT_OPEN(500),
  UNKNOWN_COMMAND(404),
  UNKNOWN_ERROR(500),
  UNKNOWN_METHOD(405),
  UNSUPPORTED_OPERATION(500);

  final int status;

  ErrorCode(int status) {
    this.status = status;
  }

  /** An error of this kind, for the caller to throw. */
  public CommandException because(String reason) {
    return new CommandException(this, reason, null);
  }

  /** The code as it is sent, such as {@code no such element}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
