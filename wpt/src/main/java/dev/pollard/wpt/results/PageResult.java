package dev.pollard.wpt.results;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of one page: a test file in one of its variants.
 *
 * @param id the page's path and query
 */
public record PageResult(
    String id, Status status, @Nullable String message, List<Subtest> subtests, Duration duration) {

  /** How the page as a whole ended. All but the last are testharness.js's. */
  public enum Status {
    OK,
    ERROR,
    TIMEOUT,
    PRECONDITION_FAILED,
    CRASH
  }
}
