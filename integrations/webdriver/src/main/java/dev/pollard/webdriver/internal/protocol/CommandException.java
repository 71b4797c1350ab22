package dev.pollard.webdriver.internal.protocol;

import dev.pollard.html.net.ResourceResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command's failure, which the client gets as one of the standard's errors. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorCode code;
  private final @Nullable String alertText;

  CommandException(ErrorCode code, String reason, @Nullable String alertText) {
    super(code + ": " + reason);
    this.code = code;
    this.alertText = alertText;
  }

  public static CommandException unexpectedAlert(String text) {
    return new CommandException(
        ErrorCode.UNEXPECTED_ALERT_OPEN, "{Alert text : " + text + "}", text);
  }

  /** An {@code unknown error} that names the exception and the one at the root of it. */
  public static CommandException unknown(Throwable failure) {
    Throwable root =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(20)
            .reduce(failure, (outer, inner) -> inner);
    return ErrorCode.UNKNOWN_ERROR.because(
        root == failure ? failure.toString() : failure + ", caused by " + root);
  }

  public ResourceResponse toResponse() {
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("error", code.toString());
    error.put("message", String.valueOf(getMessage()));
    error.put("stacktrace", "");
    if (alertText != null) {
      error.put("data", Map.of("text", alertText));
    }
    return Json.response(error).withStatus(code.status);
  }
}
