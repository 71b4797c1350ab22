package dev.pollard.webapi.layout;

import java.util.List;

/** Hears of the sizes of elements. */
@FunctionalInterface
public interface ResizeObserverCallback {
  void call(List<ResizeObserverEntry> entries, ResizeObserver observer);
}
