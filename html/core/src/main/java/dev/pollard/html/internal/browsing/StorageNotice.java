package dev.pollard.html.internal.browsing;

import dev.pollard.storage.StorageChange;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What other pages are told of a change to storage. Unlike the change, it does not lead to the
 * writer's page, which may be closed long before they hear of it.
 */
record StorageNotice(
    String origin,
    @Nullable String key,
    @Nullable String oldValue,
    @Nullable String newValue,
    String url) {
  /** What a notice counts for beside its text, so that none is free. */
  private static final int OVERHEAD = 100;

  static StorageNotice of(StorageChange change, @Nullable Page writer) {
    return new StorageNotice(
        change.getSource().getOrigin(),
        change.getKey(),
        change.getOldValue(),
        change.getNewValue(),
        writer == null ? "" : writer.document().getURL());
  }

  /** Roughly the characters that it holds. */
  long size() {
    return OVERHEAD
        + Stream.of(key, oldValue, newValue, url)
            .filter(Objects::nonNull)
            .mapToLong(String::length)
            .sum();
  }
}
