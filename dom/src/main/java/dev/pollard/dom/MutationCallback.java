package dev.pollard.dom;

import java.util.List;

/** What a {@link MutationObserver} calls. */
@FunctionalInterface
public interface MutationCallback {
  /** Takes one or more records, oldest first. What it throws goes to the error handler. */
  void call(List<MutationRecord> records, MutationObserver observer);
}
