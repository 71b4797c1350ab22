package dev.pollard.wpt.results;

import org.jspecify.annotations.Nullable;

/**
 * One subtest's result.
 *
 * @param status as wptreport names it: {@code PASS}, {@code FAIL}, {@code TIMEOUT} and so on
 */
public record Subtest(String name, String status, @Nullable String message) {
  public boolean passed() {
    return status.equals("PASS");
  }
}
