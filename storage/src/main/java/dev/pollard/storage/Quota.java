package dev.pollard.storage;

import dev.pollard.webidl.QuotaExceededError;
import org.jspecify.annotations.Nullable;

/** How much one origin may store, in UTF-16 code units. */
record Quota(String origin, long limit) {
  static long validate(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("Store: the quota " + limit + " is negative");
    }
    return limit;
  }

  /** What an item takes up: nothing if it has no value. */
  static long sizeOf(String key, @Nullable String value) {
    return value == null ? 0 : (long) key.length() + value.length();
  }

  /**
   * The use after a key's value is replaced. A change that frees room is always allowed, so that an
   * origin can get below a quota that has been lowered.
   */
  long useAfter(long used, String key, @Nullable String oldValue, String newValue) {
    long after = used - sizeOf(key, oldValue) + sizeOf(key, newValue);
    if (after > limit && after > used) {
      // The standard leaves the error's two amounts null here.
      throw new QuotaExceededError(
          "setItem: "
              + origin
              + " would hold "
              + after
              + " characters, over its quota of "
              + limit);
    }
    return after;
  }
}
