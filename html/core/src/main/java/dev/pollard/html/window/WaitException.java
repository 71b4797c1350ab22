package dev.pollard.html.window;

import dev.pollard.html.internal.browsing.ErrorLog;
import java.util.List;

/**
 * A window did not get to the state that its caller waited for. The message says why, which page
 * the window showed and with which error status, what was still pending, which errors the page had
 * and which other requests failed. The window stays usable.
 */
public final class WaitException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LINES_SHOWN = 10;

  private final List<String> pending;
  private final List<Throwable> errors;

  WaitException(
      String reason,
      List<String> page,
      List<String> pending,
      List<Throwable> errors,
      List<String> failedRequests) {
    super(
        reason
            + section("Pending", pending)
            + section("Errors", errors.stream().map(WaitException::describe).toList())
            + section("Failed requests", failedRequests)
            + section("Page", page));
    this.pending = List.copyOf(pending);
    this.errors = List.copyOf(errors);
  }

  /** What {@link Window#getPending()} gave when the wait ended. */
  public List<String> getPending() {
    return pending;
  }

  /** What {@link Window#getErrors()} gave when the wait ended. */
  public List<Throwable> getErrors() {
    return errors;
  }

  private static String describe(Throwable error) {
    return ErrorLog.isFaultOfPage(error) ? String.valueOf(error.getMessage()) : error.toString();
  }

  private static String section(String title, List<String> lines) {
    if (lines.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n").append(title).append(':');
    lines.stream().limit(LINES_SHOWN).forEach(line -> text.append("\n  ").append(line));
    if (lines.size() > LINES_SHOWN) {
      text.append("\n  and ").append(lines.size() - LINES_SHOWN).append(" more");
    }
    return text.toString();
  }
}
