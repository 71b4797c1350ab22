package dev.pollard.webapi.layout;

import java.util.List;

/** Hears of elements that have come into view or left it. */
@FunctionalInterface
public interface IntersectionObserverCallback {
  void call(List<IntersectionObserverEntry> entries, IntersectionObserver observer);
}
