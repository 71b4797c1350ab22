package dev.pollard.wpt.results;

import org.jspecify.annotations.Nullable;

/**
 * A file to run.
 *
 * @param path its path in the checkout
 * @param group the group that it is scored in
 * @param peers what others made of it, or null for a file outside the list
 */
public record TestFile(String path, String group, @Nullable Peers peers) {
  /** How many subtests each of the others passes, or {@link #NOT_RUN}. */
  public record Peers(int chromium, int jsdom, int htmlUnit) {
    public static final int NOT_RUN = -1;
  }

  /** A file that no list names. */
  public static TestFile unlisted(String path) {
    return new TestFile(path, "unlisted", null);
  }
}
