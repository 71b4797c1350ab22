package dev.pollard.wpt.expected;

/**
 * One entry of the list: these subtests of this file fail, for this reason.
 *
 * @param source the name of the list's file that holds the entry
 */
record Expectation(String source, String reason, String path, NamePattern subtests) {
  /** Stands in for the reason of a new entry, until someone writes one. */
  static final String NO_REASON = "TODO";

  Expectation with(NamePattern other) {
    return new Expectation(source, reason, path, other);
  }
}
